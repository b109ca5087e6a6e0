package org.gaplasso.imputers.internal.gaussian;

/**
 * One EM step for some kind of model.
 *
 * @param <M> the kind of model
 */
interface Em<M extends Gaussian> {
    /** The next model, and the log-likelihood of the one before it, up to a constant. */
    record Step<M>(M model, double logLikelihood) {}

    /** A model, and whether EM had settled when it stopped. */
    record Outcome<M>(M model, boolean converged) {}

    Step<M> step(M model);

    /**
     * Returns the change in log-likelihood at which to stop. Sampling alone moves it by half a unit for each parameter,
     * so a small share of that is inside what the data can tell.
     */
    double tolerance(M model);

    /** Steps until the log-likelihood changes by less than {@code slack} times the usual tolerance. */
    default Outcome<M> run(M start, double slack, int maxIterations) {
        double tolerance = slack * tolerance(start);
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
