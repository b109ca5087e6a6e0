package org.gaplasso.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaplasso.Configuration;
import org.gaplasso.Model;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;

/**
 * The one implementation of {@link Model}.
 *
 * @param fit the coefficients of the filler's usable terms
 * @param standardDeviations of the usable terms' observed cells
 */
public record LinearModel(
        String target,
        Terms terms,
        Filler filler,
        LinearFit fit,
        double[] standardDeviations,
        ResponseScale scale,
        Configuration configuration,
        Submodels submodels)
        implements Model {

    public LinearModel with(Submodels others) {
        return new LinearModel(target, terms, filler, fit, standardDeviations, scale, configuration, others);
    }

    @Override
    public List<Feature> features() {
        return terms.features();
    }

    @Override
    public String family() {
        return scale.name();
    }

    @Override
    public Optional<String> ratio() {
        return scale.family().ratio();
    }

    @Override
    public String columnOf(String term) {
        return IntStream.range(0, terms.size())
                .filter(j -> terms.name(j).equals(term))
                .mapToObj(j -> terms.source(j).column())
                .findFirst()
                .orElse(term);
    }

    @Override
    public List<String> selected() {
        return List.copyOf(coefficients().keySet());
    }

    @Override
    public Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j : fit.support()) {
            named.put(terms.name(filler.usable()[j]), fit.coefficients()[j]);
        }
        return Collections.unmodifiableMap(named);
    }

    @Override
    public double intercept() {
        return fit.intercept();
    }

    @Override
    public Matrix fill(Matrix rows) {
        check(rows);
        return terms.derivation().restored(rows, filler.fill(terms.derivation().values(rows)));
    }

    @Override
    public List<Prediction> predict(Matrix rows) {
        return predict(rows, new double[rows.rows()]);
    }

    /** Predicts with an offset added to each row's predictor, such as the logarithm of its exposure. */
    public List<Prediction> predict(Matrix rows, double[] offsets) {
        check(rows);
        Matrix values = terms.derivation().values(rows).selectColumns(filler.imputed());
        Matrix filled = filler.imputer().fill(values);
        Matrix marks = terms.derivation().marks(rows);
        IntFunction<double[]> columns =
                j -> j < filled.columns() ? filled.column(j) : marks.column(filler.usable()[j] - rows.columns());
        double[] added = new FillDoubt(filler.imputer(), standardDeviations).variances(values, fit.coefficients());
        List<Submodels.Predictor> predictors = submodels.predictors(values, columns, fit, added, scale);
        return IntStream.range(0, rows.rows())
                .mapToObj(i -> {
                    Submodels.Predictor row = predictors.get(i);
                    return row.scale().predict(row.value() + offsets[i], row.fillVariance());
                })
                .toList();
    }

    private void check(Matrix rows) {
        if (rows.columns() != features().size()) {
            throw new InputException("The rows have " + rows.columns() + " values each, but the model has "
                    + features().size() + " features. Give them in the order of features(), with NaN for a gap.");
        }
        for (int j = 0; j < rows.columns(); j++) {
            for (int i = 0; i < rows.rows(); i++) {
                if (Double.isInfinite(rows.get(i, j))) {
                    throw new InputException(
                            "Row " + (i + 1) + ", column \"" + features().get(j)
                                    + "\": the value is infinite. Correct it, or make it NaN to treat it as missing.");
                }
            }
        }
        terms.derivation().requireLogarithms(rows, features());
    }
}
