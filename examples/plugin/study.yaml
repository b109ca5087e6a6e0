# gaplasso compare study.yaml --plugins target
title: Row neighbors beside two built-in imputers
description: A small synthetic table with strongly correlated features, of which five drive the response.
trials: 5

pipelines:
  row-neighbors: {imputer: {name: row-neighbors, k: 10}}
  mean: {imputer: mean}
  gaussian: {imputer: gaussian}

scenario:
  rows: 300
  columns: 20
  support: 5
  missing: [0.1, 0.3]
