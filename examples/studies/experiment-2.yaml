title: "Ke and Honorio, Experiment 2"
description: >
  Recovery at 20% missing as the table grows. The paper plots it against C = log(n / (s³ log(s (p − s)))), and does
  not give its values of n, p and s.
trials: 40

pipelines:
  default: {}
  top-neighbor: {imputer: {name: top-neighbor, center: false}, selector: cv, weighting: none}

scenario:
  rows: [100, 300, 1000, 3000]
  covariance: equicorrelated
  correlation: 0.8
  noise: 0.1
  missing: 0.2

scenarios:
  p = 20, s = 3: {columns: 20, support: 3}
  p = 50, s = 5: {columns: 50, support: 5}
  p = 50, s = 10: {columns: 50, support: 10}
