package org.gaplasso.solvers.internal.lasso;

import java.util.function.IntConsumer;

/** Keeps g = Xᵀ(y − Xw)/n at hand while w changes. */
interface Gradient {
    /** Starts afresh from coefficients that are zero off the active set, which also sheds rounding errors. */
    void reset(double[] coefficients);

    /** Records that one coefficient grew by {@code change}. */
    void move(int feature, double change);

    /** Returns one entry of g. */
    double at(int feature);

    /** Offers the visitor the inactive features likeliest to have |g| > λf. Their g is in {@link #values}. */
    void visitLikely(double lambda, IntConsumer visitor);

    /** Likewise offers every other inactive feature with |g| > λf, and perhaps more. */
    void visitRest(double lambda, IntConsumer visitor);

    /** Returns g, reusing the array. After both visits an entry is exact, or it and the truth are within ±λf. */
    double[] values();
}
