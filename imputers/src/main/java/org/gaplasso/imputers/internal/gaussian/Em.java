package org.gaplasso.imputers.internal.gaussian;

/**
 * One EM step for some kind of model.
 *
 * @param <M> the kind of model
 */
interface Em<M extends Gaussian> {
    /**
     * Sampling alone moves the log-likelihood by half a unit for each parameter, so a step that gains this much for each
     * is far inside what the data can tell.
     */
    double GAIN_PER_PARAMETER = 0.002;

    /** The next model, and the log-likelihood of the one before it, up to a constant. */
    record Step<M>(M model, double logLikelihood) {}

    /** A model, and whether EM had settled when it stopped. */
    record Outcome<M>(M model, boolean converged) {}

    Step<M> step(M model);

    double parameters(M model);

    /** Steps until the log-likelihood changes by less than {@code slack} times the usual tolerance. */
    default Outcome<M> run(M start, double slack, int maxIterations) {
        double tolerance = slack * GAIN_PER_PARAMETER * parameters(start);
        Step<M> last = step(start);
        for (int iteration = 1; iteration < maxIterations; iteration++) {
            Step<M> next = step(last.model);
            if (Math.abs(next.logLikelihood - last.logLikelihood) <= tolerance) {
                return new Outcome<>(next.model, true);
            }
            last = next;
        }
        return new Outcome<>(last.model, false);
    }
}
