package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Random;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.ImputerState;

/**
 * x = μ + Lf + e, with standard normal factors f and independent errors e of variance ψ, so that Σ = LLᵀ + diag ψ. Given
 * the observed columns O, the factors have precision A = I + Σ<sub>j∈O</sub> l<sub>j</sub>l<sub>j</sub>ᵀ/ψ<sub>j</sub>
 * and mean A⁻¹ Σ<sub>j∈O</sub> l<sub>j</sub>(x<sub>j</sub> − μ<sub>j</sub>)/ψ<sub>j</sub>. Nothing is p × p.
 */
final class FactorModel implements Gaussian {
    private final double[] mean;
    private final double[][] loadings;
    private final double[] uniqueness;
    private final int rank;
    private final double[] inverseUniqueness;
    /** L with a row for each factor. */
    private final double[][] byFactor;
    /** Each column's term of A, packed. */
    private final double[][] information;
    /** A for a complete row, packed. */
    private final double[] completeInformation;

    /** Takes the arrays over; {@code loadings} has a row for each column. */
    FactorModel(double[] mean, double[][] loadings, double[] uniqueness, int rank) {
        this.mean = mean;
        this.loadings = loadings;
        this.uniqueness = uniqueness;
        this.rank = rank;
        inverseUniqueness = Arrays.stream(uniqueness).map(value -> 1 / value).toArray();
        byFactor = new double[rank][mean.length];
        information = new double[mean.length][Cholesky.start(rank)];
        completeInformation = new double[Cholesky.start(rank)];
        for (int j = 0; j < mean.length; j++) {
            for (int a = 0; a < rank; a++) {
                byFactor[a][j] = loadings[j][a];
                for (int b = 0; b <= a; b++) {
                    information[j][Cholesky.start(a) + b] = loadings[j][a] * loadings[j][b] * inverseUniqueness[j];
                }
            }
            Kernels.addScaled(1, information[j], completeInformation, completeInformation.length);
        }
        for (int a = 0; a < rank; a++) {
            completeInformation[Cholesky.start(a) + a] += 1;
        }
    }

    static FactorModel independent(int width) {
        double[] ones = new double[width];
        Arrays.fill(ones, 1);
        return new FactorModel(new double[width], new double[width][0], ones, 0);
    }

    @Override
    public double[] mean() {
        return mean;
    }

    int rank() {
        return rank;
    }

    double[][] loadings() {
        return loadings;
    }

    double[] uniqueness() {
        return uniqueness;
    }

    double[][] covariance() {
        double[][] covariance = new double[mean.length][mean.length];
        for (int i = 0; i < mean.length; i++) {
            Combinations.sum(loadings[i], byFactor, rank, covariance[i]);
            covariance[i][i] += uniqueness[i];
        }
        return covariance;
    }

    @Override
    public ImputerState addTo(ImputerState state) {
        return state.with("rank", rank).withRows("loadings", loadings).with("uniqueness", uniqueness);
    }

    @Override
    public Posterior conditional() {
        return new Posterior();
    }

    /** Conditions through the factors. */
    final class Posterior implements Conditional {
        private final Cholesky precision = new Cholesky();
        private final double[] packed = new double[completeInformation.length];
        private final double[] factors = new double[rank];
        private final double[] scratch = new double[rank];
        private final double[] whitened = new double[mean.length];
        private final double[] explained = new double[mean.length];
        private double[][] solved = new double[0][];
        private int[] missing = new int[0];

        @Override
        public void lacking(int[] columns) {
            missing = columns;
            System.arraycopy(completeInformation, 0, packed, 0, completeInformation.length);
            Combinations.subtract(information, missing, packed);
            precision.factorPacked(packed, rank);
        }

        Cholesky precision() {
            return precision;
        }

        /** Writes the factors' conditional mean f to the start of {@code out}, and returns the squared distance. */
        double infer(double[] deviations, double[] out) {
            for (int j = 0; j < deviations.length; j++) {
                whitened[j] = deviations[j] * inverseUniqueness[j];
            }
            for (int a = 0; a < rank; a++) {
                out[a] = Kernels.dot(byFactor[a], whitened, whitened.length);
            }
            return Math.max(0, Kernels.dot(whitened, deviations, whitened.length) - precision.solve(out));
        }

        @Override
        public void complete(double[] deviations) {
            squaredDistance(deviations);
        }

        @Override
        public void variances(boolean[] wanted, double[] out) {
            for (int j : missing) {
                if (wanted[j]) {
                    System.arraycopy(loadings[j], 0, scratch, 0, rank);
                    out[j] = uniqueness[j] + precision.inverseForm(scratch);
                }
            }
        }

        @Override
        public void redraw(double[] deviations, int[] cells, Interval[] limits, Random random) {
            infer(deviations, factors);
            precision.draw(random, scratch);
            Kernels.addScaled(1, scratch, factors, rank);
            for (int a = 0; a < cells.length; a++) {
                int j = cells[a];
                deviations[j] =
                        limits[a].draw(Kernels.dot(loadings[j], factors, rank), Math.sqrt(uniqueness[j]), random);
            }
        }

        @Override
        public double covariances(double[] weights, double[] out) {
            double variance = withFactors(weights, scratch);
            for (int j : missing) {
                out[j] = Kernels.dot(loadings[j], scratch, rank) + uniqueness[j] * weights[j];
            }
            return variance;
        }

        /** Returns wᵀCw, and writes the covariance of the factors with wᵀx to {@code out}. */
        double withFactors(double[] weights, double[] out) {
            Arrays.fill(out, 0);
            double own = 0;
            for (int j : missing) {
                if (weights[j] != 0) {
                    Kernels.addScaled(weights[j], loadings[j], out, rank);
                    own += weights[j] * weights[j] * uniqueness[j];
                }
            }
            return own + precision.solve(out);
        }

        @Override
        public double squaredDistance(double[] deviations) {
            double distance = infer(deviations, factors);
            Combinations.sum(factors, byFactor, rank, explained);
            for (int j : missing) {
                deviations[j] = explained[j];
            }
            return distance;
        }

        /** Replaces each observed cell by what the factors leave of it, times its column's scale. */
        void residuals(double[] deviations, double[] scales) {
            complete(deviations);
            for (int j = 0; j < deviations.length; j++) {
                deviations[j] = (deviations[j] - explained[j]) * scales[j];
            }
        }

        @Override
        public void leftOutVariances(int[] observed, double[] out) {
            if (solved.length < rank) {
                solved = new double[rank][mean.length];
            }
            precision.inverseForms(byFactor, solved, explained);
            for (int j : observed) {
                out[j] = uniqueness[j] / (1 - explained[j] * inverseUniqueness[j]);
            }
        }

        @Override
        public void leaveOneOut(int[] observed, double[] deviations, double[] variances) {
            complete(deviations);
            for (int j : observed) {
                deviations[j] = (deviations[j] - explained[j]) * variances[j] * inverseUniqueness[j];
            }
        }
    }
}
