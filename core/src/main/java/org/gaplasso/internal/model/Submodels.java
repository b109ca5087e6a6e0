package org.gaplasso.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gaplasso.data.Matrix;

/** The models that predict rows with certain gaps, in place of the model of all rows. */
public record Submodels(List<Submodel> all) {
    public static final Submodels NONE = new Submodels(List.of());

    /**
     * The model of one pattern.
     *
     * @param gaps which of the imputer's columns its rows lack. Never change the set.
     * @param fit of all usable terms, with zero at the gaps
     */
    public record Submodel(BitSet gaps, LinearFit fit, ResponseScale scale) {}

    /** One row's linear predictor, the variance that filling adds to it, and the way on to its response. */
    public record Predictor(double value, double fillVariance, ResponseScale scale) {}

    public static BitSet gapsOf(Matrix values, int row) {
        BitSet gaps = new BitSet();
        for (int j = 0; j < values.columns(); j++) {
            gaps.set(j, Double.isNaN(values.get(row, j)));
        }
        return gaps;
    }

    /**
     * Returns each row's predictor under its submodel, or else under {@code fit} and {@code scale}.
     *
     * @param values the imputer's columns, with their gaps
     * @param filled gives a column of the usable terms
     */
    public List<Predictor> predictors(
            Matrix values, IntFunction<double[]> filled, LinearFit fit, double[] fillVariances, ResponseScale scale) {
        double[] usual = fit.predict(values.rows(), filled);
        Map<BitSet, Submodel> byGaps = all.stream().collect(Collectors.toMap(Submodel::gaps, own -> own));
        Map<BitSet, double[]> predicted = new HashMap<>();
        List<Predictor> predictors = new ArrayList<>();
        for (int i = 0; i < usual.length; i++) {
            Submodel own = all.isEmpty() ? null : byGaps.get(gapsOf(values, i));
            if (own == null) {
                predictors.add(new Predictor(usual[i], fillVariances[i], scale));
            } else {
                double[] ofAll = predicted.computeIfAbsent(
                        own.gaps(), unseen -> own.fit().predict(usual.length, filled));
                predictors.add(new Predictor(ofAll[i], 0, own.scale()));
            }
        }
        return predictors;
    }
}
