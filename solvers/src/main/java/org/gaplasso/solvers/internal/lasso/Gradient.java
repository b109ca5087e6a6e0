package org.gaplasso.solvers.internal.lasso;

import java.util.function.IntConsumer;

/** Keeps g = Xᵀ(y − Xw)/n at hand while w changes. */
interface Gradient {
    /** Starts afresh from coefficients that are zero off the active set, which also sheds rounding errors. */
    void reset(double[] coefficients, ActiveSet active);

    /** Records that one coefficient grew by {@code change}. */
    void move(int feature, double change);

    /** Returns one entry of g. */
    double at(int feature);

    /** Offers the features most likely to have |g| > λf to the visitor, which finds their g in {@link #values}. */
    void visitLikely(double lambda, IntConsumer visitor);

    /** Likewise offers every other feature with |g| > λf, and perhaps more. */
    void visitRest(double lambda, IntConsumer visitor);

    /** Returns g, in an array that is reused. It is complete after both visits. */
    double[] values();
}
