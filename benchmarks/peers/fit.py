"""From CSV to answer: pandas, IterativeImputer and LassoCV. The response is the column y."""
import sys

import pandas as pd
from sklearn.experimental import enable_iterative_imputer  # noqa: F401
from sklearn.impute import IterativeImputer
from sklearn.linear_model import LassoCV

table = pd.read_csv(sys.argv[1])
y = table.pop("y")
lasso = LassoCV().fit(IterativeImputer(random_state=1).fit_transform(table), y)
coefficients = pd.Series(lasso.coef_, table.columns)
print(coefficients[coefficients != 0])
