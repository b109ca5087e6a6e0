title: The lowest 35% of every column lies below a limit
description: The response too. Such a cell is given with its limit, or replaced by half of it.
trials: 40
oracle: false

pipelines:
  default: {}

scenario:
  rows: 3000
  columns: 30
  support: 6
  correlation: 0.5
  signal: 1
  r-squared: 0.7
  baseline: 3                 # a concentration is positive, or half of its limit would be no lower
  missing: 0
  non-detects: 0.35
  response-non-detects: 0.35
  non-detects-as: [limit, half-limit]

scenarios:
  normal: {shift: 2.5}
  log-normal: {distribution: log-normal}
