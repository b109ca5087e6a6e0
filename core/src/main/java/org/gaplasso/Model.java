package org.gaplasso;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;

/** A sparse linear model in the user's units, with the imputer that it was trained with. Immutable and thread-safe. */
public interface Model {
    /** Returns the name of the response. */
    String target();

    /** Returns every feature that was offered in training, selected or not. Rows to predict have them in this order. */
    List<Feature> features();

    /** Returns the names of the features with a non-zero coefficient, in column order. */
    List<String> selected();

    /** Returns the coefficients of the selected features by name, in column order. */
    Map<String, Double> coefficients();

    /** Returns the intercept. */
    double intercept();

    /** Returns the name of the family. The intercept and the coefficients are on the scale of its link. */
    default String family() {
        return "gaussian";
    }

    /** Returns what e<sup>w</sup> is called for a coefficient w, such as "odds ratio"; empty if it has no meaning. */
    default Optional<String> ratio() {
        return Optional.empty();
    }

    /** Returns the table column that a term comes from: {@code dose} for {@code log(dose)} or {@code missing(dose)}. */
    default String columnOf(String term) {
        return features().stream()
                .filter(feature -> feature.name().equals(term))
                .map(Feature::column)
                .findFirst()
                .orElse(term);
    }

    /** Returns the effective configuration that trained this model. */
    Configuration configuration();

    /** Fills gaps as in training. A column that was never observed in training keeps its gaps. */
    Matrix fill(Matrix rows);

    /** Predicts each row after filling its gaps as in training. */
    List<Prediction> predict(Matrix rows);

    /** Predicts rows given as plain arrays, with NaN for a missing cell. */
    default List<Prediction> predict(double[]... rows) {
        return rows.length == 0 ? List.of() : predict(Matrix.ofRows(rows));
    }

    /**
     * One row's prediction.
     *
     * @param value the expected response
     * @param standardError how far the row's actual response typically lies from it; it grows with what the row lacks
     */
    record Prediction(double value, double standardError) {}
}
