"""Times scikit-learn's lars_path. Arguments: problem file, answer file. PathPeer.java describes the exchange."""
import sys
import time

import numpy as np
import sklearn
from sklearn.linear_model import lars_path
from threadpoolctl import threadpool_info

numbers = np.fromfile(sys.argv[1], ">f8").astype(float)
rows, features, count = numbers[:3].astype(int)
lambdas, y, x, _events = np.split(numbers[3:], [count, count + rows, count + rows * (1 + features)])
x = x.reshape(features, rows).T

blas = [f"{pool['internal_api']} {pool['version']} ({pool.get('architecture')})"
        for pool in threadpool_info() if pool["user_api"] == "blas"]
print("scikit-learn", sklearn.__version__, "on", ", ".join(blas), flush=True)
times = []
while len(times) < 30 and sum(times) <= 1.5:
    start = time.perf_counter()
    knots, _, path = lars_path(x, y, Gram="auto", method="lasso", alpha_min=lambdas[-1], max_iter=10 * min(x.shape))
    times.append(time.perf_counter() - start)
    print(times[-1], flush=True)

# The path is linear between its knots.
np.array([np.interp(-lambdas, -knots, feature) for feature in path]).T.astype(">f8").tofile(sys.argv[2])
