package org.gaplasso.spi;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** What a {@link Selector} works with. */
public interface SelectionContext extends FitContext {
    /**
     * Splits the rows at random into {@code count} folds, or as many as there are rows or groups, keeping each group
     * whole. Each call to a supplier refits the imputer and the scaling on that fold's training rows; let the fold go
     * when done with it, because it holds a problem as large as the whole one.
     */
    List<Supplier<Fold>> folds(int count);

    /** Holds out the given rows of {@link #data()}, and refits the imputer and the scaling on the others. */
    Fold holdOut(int... rows);

    /** Returns what each column of {@link #data()} was divided by: a coefficient of the problem is the user's times this. */
    @Unsettled
    default double[] scales() {
        return DoubleStream.generate(() -> 1).limit(problem().features()).toArray();
    }

    /** Training rows, and the rows held out from them. */
    interface Fold {
        /** Returns the problem of the training rows. A column that is constant in them is all zero. */
        LassoProblem training();

        /** Returns the total weight of the held-out rows: their number if rows are not weighted. */
        double heldOutWeight();

        /** Returns the held-out rows' weighted mean squared error, or mean deviance, under coefficients for {@link #training()}. */
        double heldOutError(double[] coefficients);
    }
}
