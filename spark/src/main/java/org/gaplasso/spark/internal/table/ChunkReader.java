package org.gaplasso.spark.internal.table;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.rows.Batch;
import org.jspecify.annotations.Nullable;

/** Reads the rows that {@link Roles#select} gives into chunks, and stops at the first bad one. */
public final class ChunkReader extends AbstractIterator<Chunk> {
    private static final String[] NO_TEXTS = {};

    private final Iterator<Row> rows;
    private final Layout layout;
    private final Cells cells;
    private final Census census;
    private final @Nullable Vocabulary[] vocabularies;
    private final boolean[] labelled;

    // The chunk being read. A row that is left out is overwritten by the next.
    private final double[][] numbers;
    private final @Nullable String[][] texts;
    private final double[] weights = new double[Batch.ROWS];
    private final List<@Nullable String> groups = new ArrayList<>();
    private int size;

    /** One copy of each text, so that it is serialised once in a chunk. */
    private final Map<String, String> shared = new HashMap<>();

    private ChunkReader(Iterator<Row> rows, Layout layout) {
        int slots = layout.names().size();
        this.rows = rows;
        this.layout = layout;
        cells = new Cells(layout.settings());
        census = new Census(Maps.transformValues(layout.counted(), Vocabulary::new));
        vocabularies = new Vocabulary[slots];
        census.vocabularies.forEach((slot, vocabulary) -> vocabularies[slot] = vocabulary);
        labelled = new boolean[slots];
        layout.labelled().forEach(slot -> labelled[slot] = true);
        numbers = new double[slots][Batch.ROWS];
        texts = new String[slots][];
        Arrays.setAll(texts, slot -> vocabularies[slot] == null ? NO_TEXTS : new String[Batch.ROWS]);
    }

    public static JavaRDD<Chunk> read(Dataset<Row> selected, Layout layout) {
        return selected.javaRDD().mapPartitions(rows -> new ChunkReader(rows, layout));
    }

    @Override
    protected @Nullable Chunk computeNext() {
        if (isOver()) {
            return endOfData();
        }
        size = 0;
        groups.clear();
        shared.clear();
        while (size < Batch.ROWS && !isOver()) {
            // Fetched outside the try, so that the failure of an earlier stage is not taken for a bad cell.
            Row next = rows.next();
            try {
                add(next);
            } catch (InputException e) {
                census.problem = e.getMessage();
            }
        }
        @Nullable String[][] kept = new String[texts.length][];
        Arrays.setAll(kept, slot -> hasText(slot) ? Arrays.copyOf(texts[slot], size) : NO_TEXTS);
        return new Chunk(
                Arrays.stream(numbers).map(slot -> Arrays.copyOf(slot, size)).toArray(double[][]::new),
                kept,
                Arrays.copyOf(weights, size),
                new ArrayList<>(groups),
                isOver() ? census : null);
    }

    private boolean isOver() {
        return census.problem != null || !rows.hasNext();
    }

    private boolean hasText(int slot) {
        return texts[slot].length > 0 && IntStream.range(0, size).anyMatch(i -> texts[slot][i] != null);
    }

    private void add(Row row) {
        int slot = 0;
        int field = 0;
        if (layout.features().inVector()) {
            for (double value : layout.features().vector(row, cells)) {
                numbers[slot++][size] = value;
            }
            field++;
        }
        while (slot < numbers.length) {
            read(row.get(field++), slot++);
        }
        double weight = cells.number(row.get(field), layout.weights());
        if (lacksResponse()) {
            census.withoutResponse++;
        } else if (!(weight >= 0)) {
            throw Cells.problem(
                    layout.weights(),
                    "the weight is " + (Double.isNaN(weight) ? "missing" : weight)
                            + ". Give every row with a response a weight of zero or more.");
        } else if (weight == 0) {
            census.withoutWeight++;
        } else {
            if (layout.grouped()) {
                groups.add(cells.label(row.get(field + 1)));
            }
            weights[size++] = weight;
            census.used++;
        }
    }

    private void read(@Nullable Object cell, int slot) {
        String column = layout.names().get(slot);
        Vocabulary vocabulary = vocabularies[slot];
        if (vocabulary == null) {
            numbers[slot][size] = cells.number(cell, column);
            return;
        }
        numbers[slot][size] = labelled[slot] ? Double.NaN : cells.read(cell, column);
        String text = labelled[slot] ? cells.label(cell) : cells.word();
        texts[slot][size] = text == null ? null : shared.computeIfAbsent(text, unseen -> unseen);
        vocabulary.add(census.rows(), numbers[slot][size], text);
    }

    /** No count over no exposure says nothing. A count over none is an error, and is kept to be reported. */
    private boolean lacksResponse() {
        int exposure = layout.exposure();
        return IntStream.range(layout.target(), numbers.length).anyMatch(this::isGap)
                || (exposure >= 0 && numbers[exposure][size] == 0 && numbers[layout.target()][size] == 0);
    }

    private boolean isGap(int slot) {
        return Double.isNaN(numbers[slot][size]) && (texts[slot].length == 0 || texts[slot][size] == null);
    }
}
