package org.gaplasso;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.Certificate;

/** A fitted model, how far to trust it, and where it came from. Immutable. */
public interface Result {
    /** Returns the model. Its {@link Model#configuration()} reproduces this result from the same data. */
    Model model();

    /** Returns the number of rows given. */
    long rowsRead();

    /** Returns the number of rows fitted: those with a response and a positive weight. */
    long rowsUsed();

    /** Returns the chosen λ, on the scale of glmnet and scikit-learn. */
    double lambda();

    /** Returns the share of the response's variance that the model explains in the rows that it was fitted to. */
    double trainingRSquared();

    /** Returns each feature's standard deviation over its observed cells, to compare effects across units. */
    Map<String, Double> standardDeviations();

    /** Returns the evidence for every feature, in column order; empty if evidence was switched off. */
    Map<String, Evidence> evidence();

    /** Returns each certifier's answer by its name, in the configured order. */
    Map<String, Certificate> certificates();

    /** Returns all notices, the reader's first. */
    List<Notice> notices();

    /** Returns the Lasso path that the selector chose from, by decreasing λ; it may be empty. */
    List<PathPoint> path();

    /** Returns what the scores on the path measure. */
    String criterion();

    /** Returns the version of gaplasso that made this result. */
    String version();

    /** Returns the file that the data came from, if any. */
    Optional<Dataset.Source> source();

    /**
     * The Lasso solution at one λ.
     *
     * @param lambda the λ
     * @param coefficients the non-zero coefficients by name, in the user's units
     * @param score the selector's score: lower is better, and NaN means not scored
     */
    record PathPoint(double lambda, Map<String, Double> coefficients, double score) {}
}
