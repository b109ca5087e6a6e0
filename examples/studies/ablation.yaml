title: What each part of the default pipeline contributes
description: Each pipeline is the default with one part taken away, and the last has none of them.
trials: 50
oracle: false

pipelines:
  default: {}
  mean-fill: {imputer: mean}
  top-neighbor-fill: {imputer: top-neighbor}
  no-weighting: {weighting: none}
  no-refine: {selector: {refine: false}}
  no-second-look: {selector: {second-look: false}}
  none: {imputer: mean, weighting: none, selector: {refine: false, second-look: false}}

scenarios:
  equicorrelated: {missing: [0.2, 0.4, 0.5]}
  ar1: {covariance: ar1, missing: 0.4}
  blocks: {filter: blocks}
  chain: {filter: chain, width: 20, rows: 2000}
