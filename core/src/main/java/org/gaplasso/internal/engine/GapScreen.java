package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gaplasso.internal.model.Derivation;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.numeric.Kernels;

/**
 * Tells which columns are missing in rows whose response differs from the others'. Other marks would only add noise to a
 * prediction, and much of it if gaps come by subject.
 */
final class GapScreen {
    private static final int MOST_ROWS = 50_000;

    /** In standard errors, which count each group once. */
    private static final double LINKED = 2.5;

    /** A difference among fewer rows or groups than this has no standard error to speak of. */
    private static final int FEWEST_UNITS = 8;

    private final LocalRows sample;

    GapScreen(Rows rows, Run run) {
        sample = Sample.of(rows, MOST_ROWS, run.seed(), run.workers()).rows();
    }

    boolean isInformative(int feature) {
        Batch rows = sample.all();
        double[] mark = new Derivation(new int[0], new int[] {feature})
                .marks(rows.values())
                .column(0);
        Response response = rows.response();
        double[] values = response.values();
        if (response.exposures().length > 0) {
            values = IntStream.range(0, rows.size())
                    .mapToDouble(i -> response.values()[i] / response.exposures()[i])
                    .toArray();
        }
        return differs(mark, values) || (response.events().length > 0 && differs(mark, response.events()));
    }

    private boolean differs(double[] mark, double[] values) {
        Batch rows = sample.all();
        double weight = Arrays.stream(rows.weights()).sum();
        double share = Kernels.dot(mark, rows.weights(), mark.length) / weight;
        double mean = Kernels.dot(values, rows.weights(), mark.length) / weight;
        double[] scores = new double[(int) sample.units()];
        BitSet rarer = new BitSet();
        for (int i = 0; i < mark.length; i++) {
            scores[(int) rows.units()[i]] += rows.weights()[i] * (mark[i] - share) * (values[i] - mean);
            if ((mark[i] > 0) == (share < 0.5)) {
                rarer.set((int) rows.units()[i]);
            }
        }
        double score = Arrays.stream(scores).sum();
        return rarer.cardinality() >= FEWEST_UNITS
                && score * score > LINKED * LINKED * Kernels.dot(scores, scores, scores.length);
    }
}
