# GAPLASSO_DATA names a folder with these public tables; docs/recovery.md says whose they are.
# benchmarks/peers/folds.R scores cv.glmnet on the same folds.
title: Prediction on real tables
description: Held-out scores with the tables' own responses and gaps. Each trial is one fold.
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
  house-prices:
    table: ${GAPLASSO_DATA}/house_prices_train.csv
    data: {target: SalePrice}
  mice:
    table: ${GAPLASSO_DATA}/mice_protein.csv
    data: {target: SOD1_N}
    rows-per-subject: 15
  life-expectancy:
    table: ${GAPLASSO_DATA}/life_expectancy.csv
    data: {target: Life expectancy, group: Country}
  hitters:
    table: ${GAPLASSO_DATA}/hitters.csv
    data: {target: Salary}
  kids:
    table: ${GAPLASSO_DATA}/gss7402_kids.csv
    data: {target: kids}
  kids-as-count:
    table: ${GAPLASSO_DATA}/gss7402_kids.csv
    data: {target: kids}
    family: poisson
  titanic:
    table: ${GAPLASSO_DATA}/titanic.csv
    data: {target: Survived}
    family: binomial
  framingham:
    table: ${GAPLASSO_DATA}/framingham.csv
    data: {target: TenYearCHD}
    family: binomial
  credit:
    table: ${GAPLASSO_DATA}/credit_data.csv
    data: {target: Status}
    family: binomial
  pbc:
    table: ${GAPLASSO_DATA}/pbc.csv
    data: {target: time, event: status, positive: 2}
  metabric:
    table: ${GAPLASSO_DATA}/metabric.tsv
    data:
      target: Overall Survival (Months)
      event: Overall Survival Status
      positive: "1:DECEASED"
      drop: [Relapse Free Status (Months), Relapse Free Status, "Patient's Vital Status"]
