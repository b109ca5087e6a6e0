package org.gaplasso.internal.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.rows.FirstRowTally;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Option;

/**
 * What the engine is given.
 *
 * @param rows those that have a response and a positive weight
 * @param withoutResponse how many rows were left out for lack of a response
 * @param withoutWeight how many others were left out for a weight of zero
 * @param unwanted how many others the imputer left out
 * @param eventValue the table's value that was coded as the event, if one was
 * @param used the same rows with their lines and identifiers, if they came as a dataset
 */
public record Input(
        List<Feature> features,
        String target,
        Rows rows,
        long withoutResponse,
        long withoutWeight,
        Optional<Dataset.Source> source,
        Optional<String> eventValue,
        Optional<Dataset> used,
        long unwanted) {

    public Input(
            List<Feature> features,
            String target,
            Rows rows,
            long withoutResponse,
            long withoutWeight,
            Optional<Dataset.Source> source,
            Optional<String> eventValue,
            Optional<Dataset> used) {
        this(features, target, rows, withoutResponse, withoutWeight, source, eventValue, used, 0);
    }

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
        double[] response = Response.of(data).values();
        int[] answered = IntStream.range(0, data.rows())
                .filter(i -> !Double.isNaN(response[i]))
                .toArray();
        int[] kept = data.weights()
                .map(weights ->
                        Arrays.stream(answered).filter(i -> weights[i] > 0).toArray())
                .orElse(answered);
        Dataset numbered = data.lines().isPresent()
                ? data
                : data.withLines(IntStream.rangeClosed(1, data.rows()).toArray());
        Dataset used = kept.length == data.rows() ? numbered : numbered.selectRows(kept);
        return new Input(
                data.features(),
                data.target(),
                LocalRows.of(used, workers),
                data.rows() - answered.length,
                answered.length - kept.length,
                data.source(),
                data.eventValue(),
                Optional.of(used));
    }

    /** Returns an input of some of these rows. */
    Input withRows(LocalRows some) {
        return new Input(features, target, some, 0, 0, source, eventValue, Optional.empty());
    }

    /** Returns this input with only some of its rows, which are {@code local}. */
    Input keeping(LocalRows local, int[] kept) {
        return new Input(
                features,
                target,
                local.select(kept),
                withoutResponse,
                withoutWeight,
                source,
                eventValue,
                used.map(data -> data.selectRows(kept)),
                rows.count() - kept.length);
    }

    long rowsRead() {
        return rows.count() + withoutResponse + withoutWeight + unwanted;
    }

    /** Returns how a message about the table starts: with its file, if it has one. */
    String place() {
        return source.map(file -> file.name() + ", ").orElse("The ");
    }

    /** Returns what the user calls a row: a line of a file, or else a row. */
    String rowWord() {
        return source.isPresent() ? "line" : "row";
    }

    /** Returns the numbers by which the user knows the rows at some positions. */
    long[] rowNumbers(long... positions) {
        int[] lines = used.flatMap(Dataset::lines).orElse(new int[0]);
        return Arrays.stream(positions)
                .map(row -> lines.length > 0 ? lines[(int) row] : row + 1)
                .toArray();
    }

    /** Returns a sentence about the first row with a fault, if there is one. */
    Optional<String> firstFault(String column, FirstRowTally.Fault fault, String complaint) {
        FirstRowTally found = rows.tally(new FirstRowTally(fault));
        if (found.count() == 0) {
            return Optional.empty();
        }
        return Optional.of(source.map(file -> file.name() + ", line ").orElse("Row ") + rowNumbers(found.position())[0]
                + ", column \"" + column + "\": " + spell(found.value()) + " " + complaint
                + (found.count() > 1 ? " (" + found.count() + " such cells)." : "."));
    }

    /** Returns a setting by which the table was read. */
    <T> Optional<T> setting(Option<T> key, Plan plan) {
        return source.map(file -> file.settings().get(key.name()))
                .flatMap(key::parse)
                .or(() -> plan.data().find(key));
    }

    static String spell(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    List<Notice> notices() {
        List<Notice> notices =
                new ArrayList<>(source.map(Dataset.Source::notices).orElse(List.of()));
        if (withoutResponse > 0) {
            String other = used.flatMap(Dataset::events)
                    .map(any -> " or its event")
                    .or(() -> used.flatMap(Dataset::exposure).map(any -> " or no exposure"))
                    .orElse("");
            notices.add(
                    Notice.info("rows-without-response", leftOut(withoutResponse, "no value for " + target + other)));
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
