package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.numeric.Workers;

/**
 * What the engine is given.
 *
 * @param rows those that have a response and a positive weight
 * @param withoutResponse how many rows were left out for lack of a response
 * @param withoutWeight how many others were left out for a weight of zero
 */
public record Input(
        List<Feature> features,
        String target,
        Rows rows,
        long withoutResponse,
        long withoutWeight,
        Optional<Dataset.Source> source) {
    public Input {
        String place = source.map(file -> file.name() + ": ").orElse("");
        if (features.isEmpty()) {
            throw new InputException(place + "there is no feature beside \"" + target + "\". Add or keep a column.");
        }
        if (rows.count() < 2) {
            throw new InputException(place + "a fit needs at least 2 rows with a value for \"" + target + "\""
                    + (withoutWeight > 0 ? " and a positive weight" : "") + ", but there "
                    + (rows.count() == 1 ? "is 1" : "are none") + ". Check the target, or add rows.");
        }
    }

    static Input of(Dataset data, Workers workers) {
        double[] response = data.response();
        int[] answered = IntStream.range(0, data.rows())
                .filter(i -> !Double.isNaN(response[i]))
                .toArray();
        int[] used = data.weights()
                .map(weights ->
                        Arrays.stream(answered).filter(i -> weights[i] > 0).toArray())
                .orElse(answered);
        return new Input(
                data.features(),
                data.target(),
                LocalRows.of(used.length == data.rows() ? data : data.selectRows(used), workers),
                data.rows() - answered.length,
                answered.length - used.length,
                data.source());
    }

    long rowsRead() {
        return rows.count() + withoutResponse + withoutWeight;
    }

    List<Notice> notices() {
        List<Notice> notices =
                new ArrayList<>(source.map(Dataset.Source::notices).orElse(List.of()));
        if (withoutResponse > 0) {
            notices.add(Notice.info("rows-without-response", leftOut(withoutResponse, "no value for " + target)));
        }
        if (withoutWeight > 0) {
            notices.add(Notice.info("rows-without-weight", leftOut(withoutWeight, "a weight of zero")));
        }
        return notices;
    }

    private String leftOut(long count, String reason) {
        return "Left out " + count + " of " + rowsRead() + " rows with " + reason + ".";
    }
}
