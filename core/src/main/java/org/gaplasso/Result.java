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

    /** Returns the number of rows fitted: those with a response and a positive weight that the imputer kept. */
    long rowsUsed();

    /** Returns the chosen λ, on the scale of glmnet and scikit-learn; NaN if the selector has none. */
    double lambda();

    /** Returns the share of the response's variance, or of its family's deviance, that the model explains in the rows that it was fitted to. */
    double trainingRSquared();

    /** Returns each feature's standard deviation over its observed cells, to compare effects across units. */
    Map<String, Double> standardDeviations();

    /** Returns the evidence for every feature, in column order; empty if evidence was switched off. */
    Map<String, Evidence> evidence();

    /**
     * Returns a 95% interval for each selected coefficient, on the scale of {@link Model#coefficients()}. It includes the
     * doubt about the filled cells and about the selection. Empty if evidence was switched off.
     */
    default Map<String, Interval> intervals() {
        return Map.of();
    }

    /** Returns the evidence for each table column as a whole, such as all levels of a factor, in column order. */
    default Map<String, ColumnEvidence> columnEvidence() {
        return Map.of();
    }

    /** Returns the sets of features that the data cannot tell apart, but of which at least one very likely matters. */
    default List<FeatureSet> sets() {
        return List.of();
    }

    /** Returns how well the pipeline predicts rows that it has not seen; empty if that was switched off or cannot be told. */
    default Optional<HeldOut> heldOut() {
        return Optional.empty();
    }

    /** Returns the events in the rows used, if the response is an event or a time to one. */
    default Optional<Events> events() {
        return Optional.empty();
    }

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

    /**
     * A 95% interval.
     *
     * @param lower its lower end
     * @param upper its upper end
     */
    record Interval(double lower, double upper) {}

    /**
     * The verdict on a table column.
     *
     * @param status the verdict
     * @param probability that at least one of the column's terms has an effect
     */
    record ColumnEvidence(Evidence.Status status, double probability) {}

    /**
     * Features that stand in for each other.
     *
     * @param features their names, likeliest first
     * @param probability that at least one of them has an effect
     */
    record FeatureSet(List<String> features, double probability) {}

    /**
     * A score on rows that neither the imputer nor the selector saw.
     *
     * @param measure {@code r_squared}, {@code auc}, {@code deviance_explained} or {@code concordance}
     * @param value the score
     * @param method how rows were held out, as a phrase such as "3 folds"
     * @param calibration the held-out rows in up to ten bins, by rising prediction
     */
    record HeldOut(String measure, double value, String method, List<Bin> calibration) {
        /**
         * Rows with like predictions. For a time, both figures are events a row.
         *
         * @param predicted their mean prediction
         * @param observed their mean response
         * @param rows their number
         */
        public record Bin(double predicted, double observed, long rows) {}
    }

    /**
     * What counted as the event.
     *
     * @param column the column that holds it: the target, or the event column beside a time
     * @param value the value that counted, as the table spells it
     * @param count the rows used that have it
     */
    record Events(String column, String value, long count) {}
}
