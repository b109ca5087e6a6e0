title: Where the default pipeline breaks down
description: Features that are not Gaussian, gaps that depend on the missing value, and chains with little overlap.
trials: 50
oracle: false

pipelines:
  default: {}

scenarios:
  skewed: {distribution: skewed, missing: [0.2, 0.4]}
  binary: {distribution: binary, missing: [0.2, 0.4]}
  heavy-tailed: {distribution: heavy-tailed, missing: [0.2, 0.4]}
  detection-limit: {filter: detection-limit, missing: [0.1, 0.2, 0.4]}
  narrow-chain: {filter: chain, rows: 2000, width: [5, 10, 15]}
  chain-on-ar1: {filter: chain, rows: 2000, covariance: ar1, width: [10, 20, 30]}
