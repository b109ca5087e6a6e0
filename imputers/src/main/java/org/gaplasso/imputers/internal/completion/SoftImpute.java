package org.gaplasso.imputers.internal.completion;

import java.util.Arrays;
import java.util.Random;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Minimises ‖X − UVᵀ‖² + λ(‖U‖² + ‖V‖²) over the observed cells by alternating least squares. At a sufficient rank the
 * minimum is that of soft-impute, which penalises the nuclear norm by λ. U and V hold one array for each factor.
 */
final class SoftImpute {
    /** A factor whose singular value falls below this share of λ is on its way to zero, and is dropped. */
    private static final double NEGLIGIBLE = 0.01;

    private static final int POWER_STEPS = 20;

    private final double[][] columns;
    private final double[][] rows;
    private final Workers workers;

    /** The rows' scores U at the penalty λ. */
    record Scores(double[][] factors, double penalty, boolean converged) {}

    /** One side's factors for the other's, and the objective without the other side's penalty. */
    record Side(double[][] factors, double loss) {}

    /** Shares {@code columns}: standardised, with NaN in the gaps, and at least one. */
    SoftImpute(double[][] columns, Workers workers) {
        this.columns = columns;
        this.rows = Matrix.wrapColumns(columns[0].length, columns).toRows();
        this.workers = workers;
    }

    /** Returns the largest singular value of the zero-filled table: the λ from which on the solution is zero. */
    double largestSingularValue(Random random) {
        double[] vector = gaussian(1, random);
        double length = 0;
        for (int step = 0; step <= POWER_STEPS; step++) {
            length = Math.sqrt(Kernels.dot(vector, vector, vector.length));
            double divisor = Math.max(length, Double.MIN_NORMAL);
            double[] unit = Arrays.stream(vector).map(value -> value / divisor).toArray();
            vector = times(rows, times(columns, unit));
        }
        return Math.sqrt(length);
    }

    /** Returns {@code start} with random factors added, small enough not to undo it, up to {@code rank} in all. */
    double[][] widen(double[][] start, int rank, double penalty, Random random) {
        double[][] wider = Arrays.copyOf(start, Math.min(rank, Math.min(rows.length, columns.length)));
        for (int a = start.length; a < wider.length; a++) {
            wider[a] = gaussian(Math.sqrt(penalty / rows.length), random);
        }
        return wider;
    }

    /** Iterates from the scores {@code start} until a round lowers the objective by less than the share {@code tolerance}. */
    Scores solve(double[][] start, double penalty, double tolerance, int maxIterations) {
        double[][] scores = start;
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < maxIterations; iteration++) {
            double[][] loadings = regress(columns, scores, penalty, workers).factors();
            Side side = regress(rows, loadings, penalty, workers);
            double objective = side.loss()
                    + penalty
                            * Arrays.stream(loadings)
                                    .mapToDouble(factor -> Kernels.dot(factor, factor, factor.length))
                                    .sum();
            scores = balance(side.factors(), loadings, NEGLIGIBLE * penalty);
            if (scores.length == 0 || previous - objective <= tolerance * objective) {
                return new Scores(scores, penalty, true);
            }
            previous = objective;
        }
        return new Scores(scores, penalty, false);
    }

    /** Regresses each of {@code vectors} on {@code factors}. */
    static Side regress(double[][] vectors, double[][] factors, double penalty, Workers workers) {
        Ridge ridge = new Ridge(factors, penalty);
        Ridge.Fit[] fits = new Ridge.Fit[vectors.length];
        workers.forEach(vectors.length, i -> fits[i] = ridge.fit(vectors[i]));
        double[][] result = new double[factors.length][];
        Arrays.setAll(result, a -> Arrays.stream(fits)
                .mapToDouble(fit -> fit.coefficients()[a])
                .toArray());
        return new Side(result, Arrays.stream(fits).mapToDouble(Ridge.Fit::loss).sum());
    }

    /**
     * Returns P√D, where PDQᵀ is the singular value decomposition of UVᵀ. Of all ways to split that product this has
     * the least penalty; alternation alone would approach it very slowly.
     */
    private double[][] balance(double[][] scores, double[][] loadings, double smallest) {
        Spectrum ofLoadings = Spectrum.of(Kernels.gram(loadings, workers));
        double[][] stretched = ofLoadings.combine(scores, 0.5, 0);
        return Spectrum.of(Kernels.gram(stretched, workers)).combine(stretched, -0.25, smallest * smallest);
    }

    private double[] gaussian(double spread, Random random) {
        double[] vector = new double[rows.length];
        Arrays.setAll(vector, i -> spread * random.nextGaussian());
        return vector;
    }

    private static double[] times(double[][] vectors, double[] other) {
        double[] products = new double[vectors.length];
        for (int i = 0; i < products.length; i++) {
            double sum = 0;
            for (int k = 0; k < other.length; k++) {
                sum += Double.isNaN(vectors[i][k]) ? 0 : vectors[i][k] * other[k];
            }
            products[i] = sum;
        }
        return products;
    }
}
