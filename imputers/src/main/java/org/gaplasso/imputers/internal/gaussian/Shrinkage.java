package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.numeric.Kernels;

/**
 * Draws a covariance S from n rows towards a simpler one T, as if by κ more rows: Σ = (nS + κT)/(n + κ). Where a pair of
 * columns is never observed together, T decides.
 */
sealed interface Shrinkage {
    /** Throws {@link ArithmeticException} if the result is not positive definite. */
    FullModel apply(Moments moments);

    /** Returns κ. */
    double priorRows();

    /** T is fixed: the covariance of {@code factors}. */
    record ToFactors(FactorModel factors, double[][] target, double priorRows) implements Shrinkage {
        static ToFactors of(FactorModel factors, double priorRows) {
            return new ToFactors(factors, factors.covariance(), priorRows);
        }

        ToFactors worth(double rows) {
            return new ToFactors(factors, target, rows);
        }

        @Override
        public FullModel apply(Moments moments) {
            return mix(moments, target, priorRows);
        }
    }

    /** T is the graph that suits S. With an infinite κ it is the model, whose precision matrix is then sparse. */
    record ToGraph(Overlaps overlaps, double priorRows) implements Shrinkage {
        @Override
        public FullModel apply(Moments moments) {
            Graph graph = Graph.of(moments.covariance(), moments.rows(), overlaps);
            return Double.isInfinite(priorRows)
                    ? FullModel.ofPrecision(moments.mean(), graph.precision())
                    : mix(moments, graph.covariance(), priorRows);
        }
    }

    private static FullModel mix(Moments moments, double[][] target, double priorRows) {
        double share = priorRows / (moments.rows() + priorRows);
        double[][] shrunk = new double[target.length][target.length];
        for (int i = 0; i < shrunk.length; i++) {
            Kernels.addScaled(1 - share, moments.covariance()[i], shrunk[i], shrunk.length);
            Kernels.addScaled(share, target[i], shrunk[i], shrunk.length);
        }
        return FullModel.ofCovariance(moments.mean(), shrunk);
    }
}
