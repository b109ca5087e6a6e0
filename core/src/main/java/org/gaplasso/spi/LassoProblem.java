package org.gaplasso.spi;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;
import org.jspecify.annotations.Nullable;

/**
 * Minimise ‖y − Xw‖²/(2n) + λ·Σ f<sub>j</sub>|w<sub>j</sub>| over w. With G = XᵀX/n and c = Xᵀy/n the loss is
 * (yᵀy/n − 2cᵀw + wᵀGw)/2. There is no intercept: the pipeline centres first. A column may be all zero.
 *
 * <p>A problem is backed by columns or by G. Both answer every question about G, so a solver needs only one form. Row
 * weights are folded into X and y. For speed, arrays are shared and not copied, in both directions: never change one.
 * Safe to use from several threads.
 */
public final class LassoProblem {
    private final double @Nullable [][] columns;
    private final double @Nullable [] response;
    private final AtomicReferenceArray<double[]> gram;
    private final Supplier<Moments> moments;
    private final double responseMeanSquare;
    private final long rows;
    private final double[] penalties;
    private final DualityGap dual = new DualityGap(this);

    private LassoProblem(
            double @Nullable [][] columns,
            double @Nullable [] response,
            AtomicReferenceArray<double[]> gram,
            Supplier<Moments> moments,
            double responseMeanSquare,
            long rows,
            double[] penalties) {
        this.columns = columns;
        this.response = response;
        this.gram = gram;
        this.moments = moments;
        this.responseMeanSquare = responseMeanSquare;
        this.rows = rows;
        this.penalties = penalties;
    }

    /** Returns the problem with the given columns of X. Columns of G are computed when first asked for. */
    public static LassoProblem ofColumns(double[][] columns, double[] response) {
        int n = response.length;
        int p = columns.length;
        for (double[] column : columns) {
            require(column.length == n, "every column must be as long as the response");
        }
        Supplier<Moments> moments = Moments.whenNeeded(columns, response);
        double meanSquare = Kernels.dot(response, response, n) / n;
        return new LassoProblem(columns, response, new AtomicReferenceArray<>(p), moments, meanSquare, n, ones(p));
    }

    /**
     * Returns the problem with G = {@code gram}, c = {@code correlations} and yᵀy/n, from {@code rows} rows.
     * G must be positive semi-definite, or there may be no minimum.
     */
    public static LassoProblem ofGram(double[][] gram, double[] correlations, double responseMeanSquare, long rows) {
        int p = correlations.length;
        require(gram.length == p, "the Gram matrix must have a row for each correlation");
        double[] diagonal = new double[p];
        Arrays.setAll(diagonal, j -> gram[j][j]);
        Moments moments = new Moments(diagonal, correlations);
        return new LassoProblem(
                null, null, new AtomicReferenceArray<>(gram), () -> moments, responseMeanSquare, rows, ones(p));
    }

    /** Returns this problem with the loss Σ ω<sub>k</sub>r<sub>k</sub>² / (2·Σ ω<sub>k</sub>). Needs columns. */
    public LassoProblem withRowWeights(double[] weights) {
        require(weights.length == rows && allNonNegative(weights), "give one finite weight ≥ 0 for each row");
        double mean = Arrays.stream(weights).sum() / weights.length;
        require(mean > 0, "some weight must be positive");
        double[] roots = Arrays.stream(weights).map(w -> Math.sqrt(w / mean)).toArray();
        double[][] scaled = new double[features()][];
        Arrays.setAll(scaled, j -> times(column(j), roots));
        return ofColumns(scaled, times(response(), roots)).withPenaltyFactors(penalties);
    }

    /** Returns this problem with the factors f, which are not rescaled. Zero leaves a feature unpenalised. */
    public LassoProblem withPenaltyFactors(double[] factors) {
        require(factors.length == features() && allNonNegative(factors), "give one finite factor ≥ 0 for each feature");
        return new LassoProblem(columns, response, gram, moments, responseMeanSquare, rows, factors.clone());
    }

    /** Returns p, the number of features. */
    public int features() {
        return penalties.length;
    }

    /** Returns n, the number of rows. */
    public long rows() {
        return rows;
    }

    /** Returns whether {@link #column} and {@link #response} are available. */
    public boolean hasColumns() {
        return columns != null;
    }

    /** Returns a column of X. Needs columns. */
    public double[] column(int feature) {
        if (columns == null) {
            throw new IllegalStateException("This problem is backed by a Gram matrix and has no columns");
        }
        return columns[feature];
    }

    /** Returns y. Needs columns. */
    public double[] response() {
        if (response == null) {
            throw new IllegalStateException("This problem is backed by a Gram matrix and has no response");
        }
        return response;
    }

    /** Returns one entry of G, without computing its whole column. */
    public double gram(int first, int second) {
        if (first == second) {
            return moments.get().diagonal()[first];
        }
        double[] known = gram.get(first);
        return known != null ? known[second] : Kernels.dot(column(first), column(second), (int) rows) / rows;
    }

    /** Returns a column of G. A problem backed by columns computes it in O(np) and keeps it. */
    public double[] gramColumn(int feature) {
        double[] known = gram.get(feature);
        if (known == null) {
            known = productsWith(column(feature));
            gram.set(feature, known);
        }
        return known;
    }

    /** Returns c<sub>j</sub> = x<sub>j</sub>ᵀy/n. */
    public double correlation(int feature) {
        return moments.get().correlations()[feature];
    }

    /** Returns yᵀy/n. */
    public double responseMeanSquare() {
        return responseMeanSquare;
    }

    /** Returns f<sub>j</sub>. */
    public double penaltyFactor(int feature) {
        return penalties[feature];
    }

    /** Returns Xᵀ(y − Xw)/n, the negative gradient of the loss, in a fresh array. */
    public double[] residualCorrelations(double[] coefficients) {
        if (hasColumns()) {
            return productsWith(residuals(coefficients));
        }
        double[] result = moments.get().correlations().clone();
        for (int j = 0; j < result.length; j++) {
            if (coefficients[j] != 0) {
                Kernels.addScaled(-coefficients[j], gramColumn(j), result, result.length);
            }
        }
        return result;
    }

    /** Returns ‖y − Xw‖²/n. */
    public double meanSquaredError(double[] coefficients) {
        if (hasColumns()) {
            double[] residuals = residuals(coefficients);
            return Kernels.dot(residuals, residuals, residuals.length) / rows;
        }
        int p = features();
        double explained = Kernels.dot(moments.get().correlations(), coefficients, p)
                + Kernels.dot(residualCorrelations(coefficients), coefficients, p);
        return Math.max(0, responseMeanSquare - explained);
    }

    /** Returns the objective at w. */
    public double objective(double[] coefficients, double lambda) {
        double penalty = 0;
        for (int j = 0; j < penalties.length; j++) {
            penalty += penalties[j] * Math.abs(coefficients[j]);
        }
        return meanSquaredError(coefficients) / 2 + lambda * penalty;
    }

    /**
     * Returns a bound, up to rounding, on how far the objective at w is above its minimum. It falls to zero at a
     * solution, also with unpenalised features and at λ = 0. Compare it with {@link #responseMeanSquare}, whose units
     * it has.
     */
    public double dualityGap(double[] coefficients, double lambda) {
        return dualityGap(coefficients, lambda, residualCorrelations(coefficients));
    }

    /** Returns {@link #dualityGap(double[], double)} for a caller who has the {@link #residualCorrelations} at w. */
    public double dualityGap(double[] coefficients, double lambda, double[] residualCorrelations) {
        return dual.at(coefficients, lambda, residualCorrelations);
    }

    /** Returns the smallest λ at which every penalised coefficient is zero, with the unpenalised ones fitted. */
    public double lambdaMax() {
        return dual.lambdaMax();
    }

    /** Returns a fresh least-squares fit of this problem on the empty support, for a search over supports. */
    public SweptGram swept() {
        Moments known = moments.get();
        return new SweptGram(this::gramColumn, known.diagonal(), known.correlations(), responseMeanSquare);
    }

    private double[] residuals(double[] coefficients) {
        double[] residuals = response().clone();
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                Kernels.addScaled(-coefficients[j], column(j), residuals, residuals.length);
            }
        }
        return residuals;
    }

    private double[] productsWith(double[] vector) {
        double[] products = Kernels.dots(Objects.requireNonNull(columns), vector);
        Arrays.setAll(products, j -> products[j] / rows);
        return products;
    }

    private static double[] times(double[] values, double[] factors) {
        double[] result = new double[values.length];
        Arrays.setAll(result, i -> values[i] * factors[i]);
        return result;
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static boolean allNonNegative(double[] values) {
        return Arrays.stream(values).allMatch(value -> value >= 0 && Double.isFinite(value));
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
