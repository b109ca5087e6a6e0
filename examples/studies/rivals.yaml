title: The default pipeline beside its rivals
description: Six ways to treat gaps, on a table small and whole enough that each of them can run.
trials: 20
oracle: false

pipelines:
  default: {}
  paper: {preset: paper}
  corrected-covariance: {preset: corrected-covariance}
  multiple-imputation: {preset: multiple-imputation}
  pattern-submodels: {preset: pattern-submodels}
  complete-cases: {preset: complete-cases}

scenarios:
  random: {columns: 20, support: 5, correlation: 0.5, r-squared: 0.6, missing: [0.05, 0.3]}
  blocks: {columns: 20, support: 5, correlation: 0.5, r-squared: 0.6, filter: blocks}
  chain: {columns: 20, support: 5, correlation: 0.5, r-squared: 0.6, filter: chain, width: 12}
  by-response: {columns: 20, support: 5, correlation: 0.5, r-squared: 0.6, filter: by-response, missing: 0.3}
  own-value: {columns: 20, support: 5, correlation: 0.5, r-squared: 0.6, filter: detection-limit, missing: 0.1}
