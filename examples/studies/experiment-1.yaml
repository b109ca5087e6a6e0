title: "Ke and Honorio, Experiment 1"
description: >
  Recovery as more cells go missing. The paper gives neither the noise nor λ. Here the noise is 0.1, the paper's
  four methods choose λ by cross-validation, and the oracle scores show the best that any λ would have done.
trials: 40

pipelines:
  default: {}
  top-neighbor: &lasso {imputer: {name: top-neighbor, center: false}, selector: cv, weighting: none}
  zero: {<<: *lasso, imputer: zero}
  mean: {<<: *lasso, imputer: mean}
  median: {<<: *lasso, imputer: median}
  matrix-completion: {<<: *lasso, imputer: {name: matrix-completion, rank: 5}}

scenario:
  rows: 1000
  columns: 50
  support: 10
  covariance: equicorrelated
  correlation: 0.8
  noise: 0.1
  missing: [0.1, 0.2, 0.3, 0.4, 0.5]
