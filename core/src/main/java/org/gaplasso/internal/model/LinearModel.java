package org.gaplasso.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.Configuration;
import org.gaplasso.Model;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;

/**
 * The one implementation of {@link Model}.
 *
 * @param fit the coefficients of the filler's usable columns
 * @param standardDeviations of the usable columns' observed cells
 * @param noise the variance of a new row's prediction error
 */
public record LinearModel(
        String target,
        List<Feature> features,
        Filler filler,
        LinearFit fit,
        double[] standardDeviations,
        Noise noise,
        Configuration configuration)
        implements Model {

    @Override
    public List<String> selected() {
        return List.copyOf(coefficients().keySet());
    }

    @Override
    public Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j : fit.support()) {
            named.put(features.get(filler.usable()[j]).name(), fit.coefficients()[j]);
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
        return filler.fill(rows);
    }

    @Override
    public List<Prediction> predict(Matrix rows) {
        check(rows);
        Matrix usable = rows.selectColumns(filler.usable());
        double[] values = fit.predict(filler.imputer().fill(usable));
        double[] added = filler.imputer()
                .variance(usable, fit.coefficients())
                .orElseGet(() -> fit.meanFillVariance(usable, standardDeviations));
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Prediction(values[i], Math.sqrt(noise.variance(added[i]))))
                .toList();
    }

    private void check(Matrix rows) {
        if (rows.columns() != features.size()) {
            throw new InputException("The rows have " + rows.columns() + " values each, but the model has "
                    + features.size() + " features. Give them in the order of features(), with NaN for a gap.");
        }
        for (int j = 0; j < rows.columns(); j++) {
            for (int i = 0; i < rows.rows(); i++) {
                if (Double.isInfinite(rows.get(i, j))) {
                    throw new InputException("Row " + (i + 1) + ", column \"" + features.get(j)
                            + "\": the value is infinite. Correct it, or make it NaN to treat it as missing.");
                }
            }
        }
    }
}
