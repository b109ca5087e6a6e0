format: 1
imputer: {name: top-neighbor, center: true}
solver: {name: lars, tolerance: 1.0E-9, max-iterations: 100000}
selector: {name: cv, folds: 10, rule: min, lambdas: 100}
certifiers:
- {name: kkt, tolerance: 1.0E-6}
- {name: stability, pairs: 20, threshold: 0.7}
- primal-dual-witness
- assumptions
- {name: rehearsal, trials: 2, columns: 3}
weighting: none
standardize: true
intercept: true
evidence: true
force: [arm, age]
seed: 7
data: {target: outcome, group: ward, weights: share}
