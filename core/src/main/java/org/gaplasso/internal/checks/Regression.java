package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.numeric.Workers;

/** Weighted least squares on a constant and some columns, in which further columns can be tried. */
final class Regression {
    /** The least share of a column's variance that must be its own for it to be tried. */
    private static final double OWN = 1e-8;

    private final double[] roots;
    private final List<double[]> columns;
    private final double[] response;
    private final long[] units;
    private final double knownNoise;

    /** The constant and then the columns, each times the roots. */
    private final double[][] weighted;

    private final SubsetCholesky factor;
    private final double[][] inverse;
    private final double[] coefficients;
    private final double[] residuals;
    private final double noise;

    /**
     * What one more column would do.
     *
     * @param error of its coefficient, if all rows have the same noise
     * @param strength its coefficient in standard errors, by that or by the units' own residuals, whichever says less
     */
    record Trial(double coefficient, double error, double strength) {
        static final Trial NOTHING = new Trial(0, Double.POSITIVE_INFINITY, 0);

        /** Returns the fall in the sum of squares, in units of one row's noise. */
        double gain() {
            return Math.pow(coefficient / error, 2);
        }
    }

    /**
     * Fits the response.
     *
     * @param roots of the rows' weights
     * @param units numbered from 0; the rows of one may be alike
     * @param knownNoise the variance of a weighted residual, or NaN to estimate it
     */
    Regression(double[] roots, List<double[]> columns, double[] response, long[] units, double knownNoise) {
        this.roots = roots;
        this.columns = columns;
        this.response = response;
        this.units = units;
        this.knownNoise = knownNoise;
        weighted = Stream.concat(Stream.of(roots), columns.stream().map(this::weigh))
                .toArray(double[][]::new);
        double[][] gram = Kernels.gram(weighted, Workers.of(1));
        factor = new SubsetCholesky((first, second) -> gram[first][second]);
        IntStream.range(0, weighted.length).forEach(factor::add);
        inverse = factor.inverse();
        residuals = weigh(response);
        coefficients = removeFit(residuals);
        long rows = Arrays.stream(roots).filter(root -> root > 0).count();
        noise = Double.isNaN(knownNoise) ? squares() / Math.max(1, rows - factor.size()) : knownNoise;
    }

    /** Fits rows that all count the same. */
    static Regression plain(List<double[]> columns, double[] response) {
        double[] ones = new double[response.length];
        Arrays.fill(ones, 1);
        return new Regression(
                ones, columns, response, LongStream.range(0, ones.length).toArray(), Double.NaN);
    }

    Regression with(double[] column) {
        List<double[]> more = new ArrayList<>(columns);
        more.add(column);
        return new Regression(roots, more, response, units, knownNoise);
    }

    /** Returns 0 for a column that the earlier ones span. */
    double coefficient(int column) {
        int at = Arrays.binarySearch(factor.members(), column + 1);
        return at < 0 ? 0 : coefficients[at];
    }

    double error(int column) {
        int at = Arrays.binarySearch(factor.members(), column + 1);
        return at < 0 ? Double.POSITIVE_INFINITY : Math.sqrt(noise * inverse[at][at]);
    }

    double[] roots() {
        return roots;
    }

    /** Returns the residuals, each times its root. The array is shared. */
    double[] residuals() {
        return residuals;
    }

    double squares() {
        return dot(residuals, residuals);
    }

    /** Returns whether the residuals are only rounding. */
    boolean isExact() {
        double[] whole = weigh(response);
        return squares() <= OWN * dot(whole, whole);
    }

    double noise() {
        return noise;
    }

    /** Returns quickly about the least that a centred column's {@link Trial#gain} can be. */
    double leastGain(double[] column) {
        double[] own = weigh(column);
        return Math.pow(dot(own, residuals), 2) / dot(own, own) / noise;
    }

    /** Returns the same for the indicator of a column's gaps. */
    double leastGainOfGaps(double[] cells) {
        double score = 0;
        double weight = 0;
        for (int i = 0; i < cells.length; i++) {
            if (Double.isNaN(cells[i])) {
                score += roots[i] * residuals[i];
                weight += roots[i] * roots[i];
            }
        }
        return score * score / (weight * (1 - weight / dot(roots, roots))) / noise;
    }

    Trial trial(double[] column) {
        double[] own = weigh(column);
        double whole = dot(own, own);
        removeFit(own);
        double variance = dot(own, own);
        if (!(variance > OWN * whole && noise > 0)) {
            return Trial.NOTHING;
        }
        double[] byUnit = new double[own.length];
        for (int i = 0; i < own.length; i++) {
            byUnit[(int) units[i]] += own[i] * residuals[i];
        }
        double score = dot(own, residuals);
        return new Trial(
                score / variance,
                Math.sqrt(noise / variance),
                Math.abs(score) / Math.sqrt(Math.max(noise * variance, dot(byUnit, byUnit))));
    }

    /** Leaves in {@code values} what the columns do not explain, and returns their coefficients. */
    private double[] removeFit(double[] values) {
        int[] members = factor.members();
        double[] products = new double[members.length];
        Arrays.setAll(products, k -> dot(weighted[members[k]], values));
        double[] fit = factor.solve(products);
        for (int k = 0; k < members.length; k++) {
            Kernels.addScaled(-fit[k], weighted[members[k]], values, values.length);
        }
        return fit;
    }

    private double[] weigh(double[] column) {
        double[] product = new double[roots.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = roots[i] * column[i];
        }
        return product;
    }

    private static double dot(double[] first, double[] second) {
        return Kernels.dot(first, second, first.length);
    }
}
