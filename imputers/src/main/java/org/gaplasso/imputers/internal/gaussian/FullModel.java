package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.ImputerState;

/**
 * A Gaussian given by its precision matrix K = Σ⁻¹. The missing cells M of a row have covariance K<sub>MM</sub>⁻¹ and
 * mean −K<sub>MM</sub>⁻¹K<sub>MO</sub>x<sub>O</sub>, so a row costs a factorisation only as large as its gaps.
 */
record FullModel(double[] mean, double[][] precision) implements Gaussian {
    static FullModel ofCovariance(double[] mean, double[][] covariance) {
        return new FullModel(mean, Cholesky.of(covariance).inverse());
    }

    double[][] covariance() {
        return Cholesky.of(precision).inverse();
    }

    @Override
    public ImputerState addTo(ImputerState state) {
        return state.withRows("precision", precision);
    }

    @Override
    public Gaps conditional() {
        return new Gaps(precision);
    }

    /** Conditions through the block of K that belongs to the gaps. */
    static final class Gaps implements Conditional {
        private final double[][] precision;
        private final Cholesky block = new Cholesky();
        private final double[] scratch;
        private int[] missing = new int[0];

        private Gaps(double[][] precision) {
            this.precision = precision;
            this.scratch = new double[precision.length];
        }

        @Override
        public void lacking(int[] columns) {
            missing = columns;
            block.factorBlock(precision, missing);
        }

        Cholesky block() {
            return block;
        }

        @Override
        public void complete(double[] deviations) {
            for (int a = 0; a < missing.length; a++) {
                scratch[a] = Kernels.dot(precision[missing[a]], deviations, deviations.length);
            }
            block.solve(scratch);
            for (int a = 0; a < missing.length; a++) {
                deviations[missing[a]] = -scratch[a];
            }
        }

        @Override
        public double variance(double[] weights) {
            for (int a = 0; a < missing.length; a++) {
                scratch[a] = weights[missing[a]];
            }
            return block.inverseForm(scratch);
        }

        @Override
        public double covariances(double[] weights, double[] out) {
            for (int a = 0; a < missing.length; a++) {
                out[a] = weights[missing[a]];
            }
            return block.solve(out);
        }

        @Override
        public double squaredDistance(double[] deviations) {
            complete(deviations);
            double total = 0;
            for (int j = 0; j < deviations.length; j++) {
                total += deviations[j] * Kernels.dot(precision[j], deviations, deviations.length);
            }
            return Math.max(0, total);
        }

        @Override
        public void leaveOneOut(double[] deviations) {
            complete(deviations);
            double[] completed = deviations.clone();
            for (int j = 0; j < completed.length; j++) {
                double[] row = precision[j];
                deviations[j] = Kernels.dot(row, completed, completed.length) / (row[j] - variance(row));
            }
        }
    }
}
