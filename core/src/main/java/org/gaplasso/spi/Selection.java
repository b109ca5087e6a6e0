package org.gaplasso.spi;

import java.util.List;

/** A selector's choice, on the scale of its problem. Immutable; arrays are copied in and out. */
public final class Selection {
    private final Solution lasso;
    private final double[] coefficients;
    private final List<Solution> path;
    private final String criterion;
    private final double[] scores;

    private Selection(Solution lasso, double[] coefficients, List<Solution> path, String criterion, double[] scores) {
        this.lasso = lasso;
        this.coefficients = coefficients;
        this.path = path;
        this.criterion = criterion;
        this.scores = scores;
    }

    /** Chooses a Lasso solution as it is. */
    public static Selection of(Solution lasso) {
        return new Selection(lasso, lasso.coefficients(), List.of(), "", new double[0]);
    }

    /** Returns this choice with other coefficients to report, such as a refit. Their non-zeros are the support. */
    public Selection withCoefficients(double[] reported) {
        return new Selection(lasso, reported.clone(), path, criterion, scores);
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
        return new Selection(lasso, coefficients, List.copyOf(solutions), name, values.clone());
    }

    /** Returns the Lasso solution at the chosen λ. */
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
