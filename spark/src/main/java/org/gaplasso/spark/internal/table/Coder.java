package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.table.CountedTable;
import org.gaplasso.io.internal.table.CountedTable.Coding;
import org.gaplasso.io.internal.table.CountedTable.Counts;

/**
 * Turns a chunk's slots into features and a response.
 *
 * @param codings by slot, for those whose cells are not used as they are
 */
public record Coder(Layout layout, Map<Integer, Coding> codings) implements Serializable {
    private static final double[] NONE = {};

    /** A coder, with the features that it makes and the value that it takes for the event. */
    public record Settled(Coder coder, List<Feature> features, Optional<String> eventValue) {}

    /** Settles what each column is, given the features that they would be if none held levels. */
    public static Settled settle(Layout layout, List<Feature> plain, Census census, CountedTable rules) {
        Map<Integer, Coding> codings = new HashMap<>();
        List<Feature> features = new ArrayList<>();
        Optional<String> eventValue = Optional.empty();
        for (int slot = 0; slot < layout.names().size(); slot++) {
            String name = layout.names().get(slot);
            Vocabulary vocabulary = census.vocabularies.getOrDefault(slot, new Vocabulary(0));
            Counts counts = vocabulary.counts();
            if (counts.worded() > 0 && rules.hasStrays(name, counts)) {
                throw vocabulary.stray(name);
            }
            if (slot >= layout.target()) {
                Optional<CountedTable.Response> coded = rules.response(name, counts);
                if (coded.isPresent()) {
                    codings.put(slot, coded.get().coding());
                    eventValue = coded.get().eventValue();
                }
            } else if (counts.worded() > 0) {
                CountedTable.Coded coded = rules.feature(name, counts);
                codings.put(slot, coded.coding());
                features.addAll(coded.features());
            } else {
                features.add(plain.get(slot));
            }
        }
        return new Settled(new Coder(layout, codings), features, eventValue);
    }

    public Matrix values(Chunk chunk) {
        List<double[]> columns = new ArrayList<>();
        for (int slot = 0; slot < layout.target(); slot++) {
            columns.addAll(List.of(code(chunk, slot)));
        }
        return Matrix.wrapColumns(chunk.size(), columns.toArray(double[][]::new));
    }

    public Response response(Chunk chunk) {
        return new Response(
                code(chunk, layout.target())[0],
                layout.event() < 0 ? NONE : code(chunk, layout.event())[0],
                layout.exposure() < 0 ? NONE : chunk.numbers()[layout.exposure()],
                NONE,
                NONE);
    }

    private double[][] code(Chunk chunk, int slot) {
        double[] numbers = chunk.numbers()[slot];
        Coding coding = codings.get(slot);
        if (coding == null) {
            return new double[][] {numbers};
        }
        double[][] columns = new double[coding.width()][numbers.length];
        Map<Double, String> digits = new HashMap<>();
        for (int i = 0; i < numbers.length && columns.length > 0; i++) {
            String label = chunk.texts()[slot].length == 0 ? null : chunk.texts()[slot][i];
            if (!Double.isNaN(numbers[i])) {
                label = digits.computeIfAbsent(numbers[i] + 0.0, CsvOutput::digits);
            }
            double[] coded = label == null ? NONE : known(coding, label);
            for (int k = 0; k < columns.length; k++) {
                columns[k][i] = label == null ? Double.NaN : coded[k];
            }
        }
        return columns;
    }

    private static double[] known(Coding coding, String label) {
        double[] coded = coding.byLabel().get(label);
        if (coded == null) {
            throw new InputException("Spark lost part of its cache, and the table had other values when it was"
                    + " read again. Write the table to a file or checkpoint it, and fit that.");
        }
        return coded;
    }
}
