package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** Reads columns once each, which is the main cost of a wide problem. */
final class ColumnPass {
    /** Entries of X in one task: enough to be worth a thread. */
    private static final int TASK_ENTRIES = 1 << 18;

    private ColumnPass() {}

    /** Returns Xᵀv/n. */
    static double[] products(LassoProblem problem, double[] vector, Workers workers) {
        int features = problem.features();
        int perTask = (int) Math.max(1, TASK_ENTRIES / problem.rows());
        double[] products = new double[features];
        workers.forEach((features + perTask - 1) / perTask, task -> {
            int[] some = new int[Math.min(perTask, features - task * perTask)];
            Arrays.setAll(some, k -> task * perTask + k);
            System.arraycopy(products(problem, some, vector), 0, products, some[0], some.length);
        });
        return products;
    }

    /** Returns the entries of Xᵀv/n for some features. */
    static double[] products(LassoProblem problem, int[] features, double[] vector) {
        double[][] columns = new double[features.length][];
        for (int k = 0; k < features.length; k++) {
            columns[k] = problem.column(features[k]);
        }
        double[] products = Kernels.dots(columns, vector);
        for (int k = 0; k < features.length; k++) {
            products[k] /= vector.length;
        }
        return products;
    }
}
