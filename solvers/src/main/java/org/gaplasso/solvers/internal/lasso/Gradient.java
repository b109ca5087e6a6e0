package org.gaplasso.solvers.internal.lasso;

import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** Keeps g = Xᵀ(y − Xw)/n at hand while w changes. */
interface Gradient {
    static Gradient of(LassoProblem problem, ActiveSet active, Workers workers) {
        return problem.hasColumns()
                ? new ResidualGradient(problem, active, workers)
                : new GramGradient(problem, active);
    }

    /** Starts afresh from coefficients that are zero off the active set, which also sheds rounding errors. */
    void reset(double[] coefficients);

    /** Records that one coefficient grew by {@code change}. */
    void move(int feature, double change);

    /** Returns one entry of g. */
    double at(int feature);

    /** Returns how fast each entry of g falls as the active coefficients move in a direction, given by position. */
    IntToDoubleFunction rates(double[] direction);

    /** Offers the visitor the inactive features likeliest to have |g| > λf. Their g is in {@link #values}. */
    void visitLikely(double lambda, IntConsumer visitor);

    /** Likewise offers every inactive feature with |g| > λf, and perhaps more. */
    void visitAll(double lambda, IntConsumer visitor);

    /** Returns g, reusing the array. After {@link #visitAll} an entry is exact, or it and the truth are within ±λf. */
    double[] values();
}
