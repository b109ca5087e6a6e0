package org.gaplasso.solvers.internal.lasso;

import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** Reads every column once, which is the main cost of a wide problem. */
final class ColumnPass {
    /** Entries of X in one task: enough to be worth a thread. */
    private static final int TASK_ENTRIES = 1 << 18;

    private ColumnPass() {}

    /** Returns Xᵀv/n. */
    static double[] products(LassoProblem problem, double[] vector, Workers workers) {
        int features = problem.features();
        int rows = (int) problem.rows();
        int perTask = Math.max(1, TASK_ENTRIES / rows);
        double[] products = new double[features];
        workers.forEach((features + perTask - 1) / perTask, task -> {
            for (int j = task * perTask; j < Math.min(features, (task + 1) * perTask); j++) {
                products[j] = Kernels.dot(problem.column(j), vector, rows) / rows;
            }
        });
        return products;
    }
}
