title: Skewed and yes/no columns, with gaps that depend on other columns
trials: 400
oracle: false

pipelines:
  default: {}
  mean-fill: {imputer: mean, weighting: none}

scenario:
  rows: 1000
  columns: 30
  support: 6
  smallest-effect: [0.25, 0.5]
  covariance: [equicorrelated, ar1]
  correlation: 0.5
  r-squared: 0.5
  distribution: mixed
  filter: by-columns
  missing: 0.25               # of four columns in five, and so a fifth of all cells
