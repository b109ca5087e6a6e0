package org.gaplasso.solvers.internal.lasso;

import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/** The gradient as c − Gw. Every entry is always current. */
final class GramGradient implements Gradient {
    private final LassoProblem problem;
    private final ActiveSet active;
    private final double[] values;

    GramGradient(LassoProblem problem, ActiveSet active) {
        this.active = active;
        this.problem = problem;
        this.values = new double[problem.features()];
    }

    @Override
    public void reset(double[] coefficients) {
        for (int j = 0; j < values.length; j++) {
            values[j] = problem.correlation(j);
        }
        for (int i = 0; i < active.size(); i++) {
            move(active.feature(i), coefficients[active.feature(i)]);
        }
    }

    @Override
    public void move(int feature, double change) {
        Kernels.addScaled(-change, problem.gramColumn(feature), values, values.length);
    }

    @Override
    public double at(int feature) {
        return values[feature];
    }

    @Override
    public IntToDoubleFunction rates(double[] direction) {
        double[] byFeature = active.byFeature(direction);
        return feature -> Kernels.dot(problem.gramColumn(feature), byFeature, byFeature.length);
    }

    /** Offers none, because visiting all costs no more. */
    @Override
    public void visitLikely(double lambda, IntConsumer visitor) {}

    @Override
    public void visitAll(double lambda, IntConsumer visitor) {
        for (int j = 0; j < values.length; j++) {
            if (Math.abs(values[j]) > lambda * problem.penaltyFactor(j) && !active.contains(j)) {
                visitor.accept(j);
            }
        }
    }

    @Override
    public double[] values() {
        return values;
    }
}
