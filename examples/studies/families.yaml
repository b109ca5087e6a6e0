title: Every family, with 30% of the cells missing
description: Gaps fall at random or depend on the response. Mean fill fits the same family.
trials: 40
oracle: false

pipelines:
  default: {evidence: true}
  mean-fill: {imputer: mean, weighting: none, evidence: true}

scenario:
  rows: 4000
  columns: 30
  support: 6
  correlation: 0.5
  missing: 0.3
  filter: [random, by-response]

scenarios:
  gaussian: {family: gaussian, r-squared: 0.5}
  binomial: {family: binomial}
  poisson: {family: poisson, signal: 0.7}
  overdispersed: {family: poisson, signal: 0.7, dispersion: 3, exposure-spread: 0.5}
  cox: {family: cox, signal: 1}
  huber: {family: huber, r-squared: 0.5, response-slips: 0.01}
