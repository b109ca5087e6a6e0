# Fill each gap from the five most telling columns observed in its row,
# follow the exact Lasso path, and choose lambda by cross-validation.
imputer: {name: k-neighbor-weighted, k: 5}
solver: lars
selector: {name: cv, folds: 10, rule: one-se}
certifiers: [kkt, primal-dual-witness]
weighting: none
data: {target: outcome}
