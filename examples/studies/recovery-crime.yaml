# GAPLASSO_DATA names a folder with communities_crime.csv (M. Redmond, UCI Machine Learning Repository).
title: A signal planted in real features
description: The complete predictors of the Communities and Crime table, standardised, with a synthetic response.
trials: 100
oracle: false

pipelines:
  default: {}

scenarios:
  crime:
    table: ${GAPLASSO_DATA}/communities_crime.csv
    data:
      na: ["?"]
      drop: [state, county, community, communityname, fold, ViolentCrimesPerPop]
    complete-columns: true
    support: 8
    noise: 0.3
    missing: 0.2
