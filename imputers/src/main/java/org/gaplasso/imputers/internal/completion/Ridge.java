package org.gaplasso.imputers.internal.completion;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Regresses vectors with gaps on fixed factors F: it minimises ‖x − Fu‖² + λ‖u‖² over the observed entries of x. This
 * one step updates the rows' scores, updates the columns' loadings and fills a new row. Safe to share among threads.
 */
final class Ridge {
    private static final Workers SERIAL = Workers.of(1);

    private final double[][] factors;
    private final double[][] gram;
    private final double penalty;

    /** The coefficients u for one vector, and the minimum that they reach. */
    record Fit(double[] coefficients, double loss) {}

    /** Shares {@code factors}, which holds one array for each factor, as long as the vectors to come. */
    Ridge(double[][] factors, double penalty) {
        this.factors = factors;
        this.gram = Kernels.gram(factors, SERIAL);
        this.penalty = penalty;
    }

    Fit fit(double[] vector) {
        int rank = factors.length;
        double[] zeroFilled = vector.clone();
        int gaps = 0;
        for (int i = 0; i < vector.length; i++) {
            if (Double.isNaN(vector[i])) {
                zeroFilled[i] = 0;
                gaps++;
            }
        }
        double[] products = new double[rank];
        Arrays.setAll(products, a -> Kernels.dot(factors[a], zeroFilled, vector.length));
        double[] coefficients = rank == 0 ? products : solve(normalMatrix(vector, gaps), products);
        return new Fit(
                coefficients,
                Kernels.dot(zeroFilled, zeroFilled, vector.length) - Kernels.dot(products, coefficients, rank));
    }

    /** Returns entry {@code index} of Fu. */
    double predict(double[] coefficients, int index) {
        double sum = 0;
        for (int a = 0; a < factors.length; a++) {
            sum += factors[a][index] * coefficients[a];
        }
        return sum;
    }

    /** Sums over the observed entries, or takes the missing ones from the whole, whichever are fewer. */
    private DMatrixRMaj normalMatrix(double[] vector, int gaps) {
        boolean subtract = 2 * gaps < vector.length;
        int[] entries = new int[subtract ? gaps : vector.length - gaps];
        for (int i = 0, k = 0; k < entries.length; i++) {
            if (Double.isNaN(vector[i]) == subtract) {
                entries[k++] = i;
            }
        }
        double[][] part = Kernels.gram(gather(entries), SERIAL);
        DMatrixRMaj normal = new DMatrixRMaj(factors.length, factors.length);
        for (int a = 0; a < factors.length; a++) {
            for (int b = 0; b < factors.length; b++) {
                normal.unsafe_set(a, b, subtract ? gram[a][b] - part[a][b] : part[a][b]);
            }
            normal.add(a, a, penalty);
        }
        return normal;
    }

    private double[][] gather(int[] entries) {
        double[][] gathered = new double[factors.length][entries.length];
        for (int a = 0; a < factors.length; a++) {
            for (int k = 0; k < entries.length; k++) {
                gathered[a][k] = factors[a][entries[k]];
            }
        }
        return gathered;
    }

    private static double[] solve(DMatrixRMaj normal, double[] products) {
        LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(products.length);
        if (!cholesky.setA(normal)) {
            throw new IllegalStateException("A ridge regression's matrix is not positive definite");
        }
        DMatrixRMaj solution = new DMatrixRMaj(products.length, 1);
        cholesky.solve(new DMatrixRMaj(products), solution);
        return solution.data;
    }
}
