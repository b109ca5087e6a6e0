package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** The gradient from the residuals, for problems too wide for a Gram matrix. An entry costs a dot product. */
final class ResidualGradient implements Gradient {
    /** Features whose |g| was above this share of λf at the last full check are watched until the next. */
    private static final double WATCHED = 0.85;

    private final LassoProblem problem;
    private final ActiveSet active;
    private final Screen screen;
    private final double[] residuals;
    private final double[] values;
    private final int[] watched;
    private int watchedCount;

    ResidualGradient(LassoProblem problem, ActiveSet active, Workers workers) {
        this.active = active;
        this.screen = new Screen(problem, workers);
        this.problem = problem;
        this.residuals = problem.response().clone();
        this.values = new double[problem.features()];
        this.watched = new int[problem.features()];
    }

    @Override
    public void reset(double[] coefficients) {
        System.arraycopy(problem.response(), 0, residuals, 0, residuals.length);
        for (int i = 0; i < active.size(); i++) {
            move(active.feature(i), coefficients[active.feature(i)]);
        }
    }

    @Override
    public void move(int feature, double change) {
        Kernels.addScaled(-change, problem.column(feature), residuals, residuals.length);
    }

    @Override
    public double at(int feature) {
        return Kernels.dot(problem.column(feature), residuals, residuals.length) / residuals.length;
    }

    @Override
    public IntToDoubleFunction rates(double[] direction) {
        double[] fitted = new double[residuals.length];
        for (int i = 0; i < direction.length; i++) {
            Kernels.addScaled(direction[i], problem.column(active.feature(i)), fitted, fitted.length);
        }
        return feature -> Kernels.dot(problem.column(feature), fitted, fitted.length) / fitted.length;
    }

    @Override
    public void visitLikely(double lambda, IntConsumer visitor) {
        int[] idle = new int[watchedCount];
        int count = 0;
        for (int i = 0; i < watchedCount; i++) {
            idle[count] = watched[i];
            count += active.contains(watched[i]) ? 0 : 1;
        }
        for (int feature : measured(Arrays.copyOf(idle, count))) {
            visitor.accept(feature);
        }
    }

    /** Brings the values of some features up to date, and returns those features. */
    private int[] measured(int[] features) {
        double[] products = ColumnPass.products(problem, features, residuals);
        for (int k = 0; k < features.length; k++) {
            values[features[k]] = products[k];
        }
        return features;
    }

    @Override
    public void visitAll(double lambda, IntConsumer visitor) {
        watchedCount = 0;
        for (int feature : measured(screen.suspects(residuals, lambda, active.size(), values))) {
            if (Math.abs(values[feature]) > WATCHED * lambda * problem.penaltyFactor(feature)) {
                watched[watchedCount++] = feature;
                if (!active.contains(feature)) {
                    visitor.accept(feature);
                }
            }
        }
    }

    @Override
    public double[] values() {
        return values;
    }
}
