package org.gaplasso.spi;

/** Chooses the support, and λ if it has one. Under reliability weighting it is called once for each round of weights. */
public interface Selector {
    /** Chooses for the context's problem. Features with a penalty factor of zero must be kept. */
    Selection select(SelectionContext context);

    /**
     * Returns the support to choose on a half-sample, given the choice on all rows. It is called dozens of times to
     * measure stability, so it should be cheap. By default it is the Lasso's support at the chosen λ.
     */
    default int[] reselect(FitContext halfSample, Selection chosen) {
        if (Double.isNaN(chosen.lasso().lambda())) {
            throw new UnsupportedOperationException("a selector without λ must override reselect()");
        }
        return halfSample.solve(halfSample.problem(), chosen.lasso().lambda()).support();
    }

    /** Returns whether the selector cannot work under a family. The user is then told so before any work. */
    @Unsettled
    default boolean refuses(Family family) {
        return false;
    }
}
