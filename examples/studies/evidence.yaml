title: Can the evidence be believed?
description: How often a firm feature is false, how many true features are firm, and whether the probabilities come true.
trials: 100
oracle: false

pipelines:
  default: {evidence: true}

scenarios:
  # The paper's experiment: 1,000 rows, 50 columns of correlation 0.8, 10 true, and little noise.
  paper: {missing: [0.2, 0.5, 0.6, 0.7]}
  few-rows: {rows: 200, covariance: [equicorrelated, ar1], missing: [0, 0.4, 0.7]}
  blocks: {filter: blocks, covariance: [equicorrelated, ar1]}
  chain: {rows: 2000, filter: chain, width: [5, 20]}
  pure-noise: {rows: [200, 2000], support: 0, missing: [0.2, 0.7]}
  noisy: {rows: 500, columns: 30, support: 6, correlation: 0.5, r-squared: 0.5}
  mixed-columns:
    {columns: 30, support: 6, correlation: 0.5, r-squared: 0.5, distribution: mixed, filter: [random, by-columns]}
  families: {family: [binomial, poisson, cox, huber], columns: 30, support: 6, correlation: 0.5, signal: 1, noise: 1}
  families-pure-noise: {family: [binomial, poisson, cox], rows: 500, columns: 30, support: 0, correlation: 0.5}
  slips: {rows: 500, columns: 30, support: 6, correlation: 0.5, r-squared: 0.7, slips: 0.0005}
  response-slips: {rows: 500, columns: 30, support: 6, correlation: 0.5, r-squared: 0.7, response-slips: 0.005}
  subjects:                   # 24 subjects, and one true feature, which varies within them
    rows: 216
    rows-per-subject: 9
    columns: 16
    support: 1
    support-in: within
    signal: 0.5
    noise: 1
    correlation: 0.3
    missing: 0.1
    subjects-as: [group, identifier]
