# GAPLASSO_DATA names a folder with communities_crime.csv (M. Redmond, UCI Machine Learning Repository)
# and nhanes.csv (US National Center for Health Statistics; R. Pruim's NHANES package).
title: Prediction on two real tables
description: Held-out R² with the tables' own responses and gaps. Each trial is one fold.
trials: 5

pipelines:
  default: {}
  predict: {preset: predict}
  mean-fill: {imputer: mean, selector: cv, weighting: none}

scenario: {folds: 5}

scenarios:
  crime:
    table: ${GAPLASSO_DATA}/communities_crime.csv
    data:
      target: ViolentCrimesPerPop
      na: ["?"]
      drop: [state, county, community, communityname, fold]
  nhanes:
    table: ${GAPLASSO_DATA}/nhanes.csv
    data:
      target: BPSysAve
      drop: [BPSys1, BPSys2, BPSys3]
    one-row-per: ID
