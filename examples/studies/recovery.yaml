title: How often the default pipeline finds the true features
trials: 100
oracle: false

pipelines:
  default: {}

scenario: {rows: 1000, columns: 50, support: 10, noise: 0.1, correlation: 0.8}

scenarios:
  equicorrelated: {missing: [0.2, 0.4, 0.5, 0.6, 0.7]}
  blocks: {filter: blocks, row-groups: 5, covariance: [equicorrelated, ar1]}
  ar1: {covariance: ar1, missing: 0.4}
  chain: {filter: chain, width: 20, rows: 2000}
  wide: {rows: 300, columns: 1000, support: 5, correlation: 0.5, missing: 0.2}
  pure-noise: {support: 0, missing: 0.2}      # exact support here means the empty model
