package org.gaplasso.spi;

import java.util.List;

/** A selector's choice, on the scale of its problem. Immutable; arrays are copied in and out. */
public final class Selection {
    private final Solution lasso;
    private final double[] coefficients;
    private final List<Solution> path;
    private final String criterion;
    private final double[] scores;
    private final boolean isLasso;

    private Selection(
            Solution lasso,
            double[] coefficients,
            List<Solution> path,
            String criterion,
            double[] scores,
            boolean isLasso) {
        this.lasso = lasso;
        this.coefficients = coefficients;
        this.path = path;
        this.criterion = criterion;
        this.scores = scores;
        this.isLasso = isLasso;
    }

    /** Chooses a Lasso solution as it is. */
    public static Selection of(Solution lasso) {
        return new Selection(lasso, lasso.coefficients(), List.of(), "", new double[0], true);
    }

    /**
     * Chooses coefficients that no Lasso gave, so that there is no λ. Their non-zeros are the support. The selector must
     * then override {@link Selector#reselect}.
     */
    @Unsettled
    public static Selection ofCoefficients(double[] coefficients) {
        return of(Solution.of(Double.NaN, coefficients, Solution.Status.CONVERGED, 0))
                .ofAnotherProblem();
    }

    /** Returns this choice as one whose λ and path belong to a problem of the selector's own, on the same scale. */
    @Unsettled
    public Selection ofAnotherProblem() {
        return new Selection(lasso, coefficients, path, criterion, scores, false);
    }

    /** Returns this choice with other coefficients to report, such as a refit. Their non-zeros are the support. */
    public Selection withCoefficients(double[] reported) {
        return new Selection(lasso, reported.clone(), path, criterion, scores, isLasso);
    }

    /**
     * Returns this choice with the path that it was made from, for the report to draw.
     *
     * @param name what the scores measure, as an axis label
     * @param values a score for each solution: lower is better, and NaN means not scored
     */
    public Selection withPath(List<Solution> solutions, String name, double[] values) {
        if (solutions.size() != values.length) {
            throw new IllegalArgumentException("give one score for each solution on the path");
        }
        return new Selection(lasso, coefficients, List.copyOf(solutions), name, values.clone(), isLasso);
    }

    /** Returns whether {@link #lasso()} solves the problem that the selector was given. */
    @Unsettled
    public boolean isLasso() {
        return isLasso;
    }

    /** Returns the Lasso solution at the chosen λ; after {@link #ofCoefficients}, those with a λ of NaN. */
    public Solution lasso() {
        return lasso;
    }

    /** Returns the coefficients to report. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns the path; it may be empty. */
    public List<Solution> path() {
        return path;
    }

    /** Returns what {@link #scores()} measure. */
    public String criterion() {
        return criterion;
    }

    /** Returns a score for each solution on the path. */
    public double[] scores() {
        return scores.clone();
    }
}
