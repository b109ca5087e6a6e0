format: 1
imputer: mode
solver: {name: coordinate-descent, tolerance: 1.0E-9, max-iterations: 100000}
selector: {name: ebic, gamma: 1.0, refine: true, second-look: true, lambdas: 100}
certifiers:
- {name: kkt, tolerance: 1.0E-6}
- {name: stability, pairs: 20, threshold: 0.7}
weighting: reliability
standardize: true
intercept: true
evidence: true
seed: 1
data: {target: outcome, group: ward, weights: share}
