# A first study, which takes a few seconds:  ./gaplasso compare examples/studies/quick.yaml
title: Three pipelines as more cells go missing
description: A small synthetic table with strongly correlated features, of which five drive the response.
trials: 10

pipelines:                    # each is a configuration, as for fit --config
  default: {}
  paper: {preset: paper}
  mean-fill: {imputer: mean, selector: cv, weighting: none}

scenario:                     # any key may be a list
  rows: 300
  columns: 20
  support: 5
  missing: [0.1, 0.3, 0.5]
