package org.gaplasso.spi;

/** Checks one property of a finished fit. It never changes the fit. */
public interface Certifier {
    /** Returns a verdict for any fit, also an empty one; {@code INCONCLUSIVE} where the check does not apply. */
    Certificate certify(CertificationContext context);

    /**
     * Returns whether the check also means something where {@link FitContext#problem()} only approximates a {@link Family}'s
     * likelihood at the fit, or includes an elastic net's ridge. Otherwise such a fit is told that the check does not apply.
     */
    @Unsettled
    default boolean holdsForEveryFamily() {
        return false;
    }

    /** Returns whether the check needs a selection that {@link Selection#isLasso is a Lasso}. Any other is told that it does not apply. */
    @Unsettled
    default boolean needsLasso() {
        return true;
    }
}
