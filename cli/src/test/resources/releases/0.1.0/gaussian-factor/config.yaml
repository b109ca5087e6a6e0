format: 1
imputer: {name: gaussian, covariance: factor, rank: 2, max-iterations: 500}
solver: {name: admm, tolerance: 1.0E-9, max-iterations: 100000}
selector: {name: fixed, lambda: 0.3}
certifiers:
- {name: kkt, tolerance: 1.0E-6}
- {name: stability, pairs: 20, threshold: 0.7}
weighting: none
standardize: false
intercept: false
evidence: true
penalty-factors: {age: 0.5}
seed: 1
data:
  target: outcome
  drop: [esr]
  na: ['999']
  group: ward
  weights: share
  max-levels: 10
