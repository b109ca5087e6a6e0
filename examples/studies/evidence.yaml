title: Can the evidence be believed?
description: How often a firm feature is false, and how often a true feature that the data could show is called absent.
trials: 100
oracle: false

pipelines:
  default: {evidence: true}

scenario:
  covariance: [equicorrelated, ar1]

scenarios:
  random: {rows: [200, 1000, 2000], missing: [0, 0.2, 0.4, 0.55, 0.7]}
  blocks: {rows: [200, 1000, 2000], filter: blocks}
  chain: {rows: [200, 2000], filter: chain, width: [5, 10, 20]}
  pure-noise: {rows: [200, 2000], support: 0, missing: [0.2, 0.7]}
