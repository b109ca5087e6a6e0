title: "Ke and Honorio, Experiment 3"
description: >
  A chain: each row observes one window of columns, so the columns at the two ends are never seen together.
  The paper runs 10 trials.
trials: 30

pipelines:
  default: {}
  top-neighbor: &lasso {imputer: {name: top-neighbor, center: false}, selector: cv, weighting: none}
  matrix-completion: {<<: *lasso, imputer: {name: matrix-completion, rank: 5}}

scenario:
  rows: 200
  columns: 50
  support: 10
  covariance: equicorrelated
  correlation: 0.8
  noise: 0.1
  filter: chain
  width: [2, 5, 10, 15, 20]
