package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.table.CountedTable.Counts;
import org.jspecify.annotations.Nullable;

/** Counts the different texts and numbers of one column, until there are too many to be levels. */
final class Vocabulary implements Serializable {
    static final int MOST = DataSettings.MOST_LEVELS + 1;

    private static final long serialVersionUID = 1L;

    private final int mostNumbers;
    private final TreeMap<String, Long> texts = new TreeMap<>();
    private final TreeMap<Double, Long> numbers = new TreeMap<>();
    private long worded;
    private long measured;
    private String firstText = "";
    private long firstTextRow;

    Vocabulary(int mostNumbers) {
        this.mostNumbers = mostNumbers;
    }

    Vocabulary empty() {
        return new Vocabulary(mostNumbers);
    }

    /** Counts a cell, which is a gap if it has neither a number nor a text. */
    void add(long row, double number, @Nullable String text) {
        if (text != null) {
            noteFirst(text, row);
            worded++;
            count(texts, text, 1, MOST);
        } else if (!Double.isNaN(number)) {
            measured++;
            count(numbers, number + 0.0, 1, mostNumbers);
        }
    }

    /** Adds the cells that follow the {@code rows} rows counted here. */
    void addAll(Vocabulary later, long rows) {
        noteFirst(later.firstText, rows + later.firstTextRow);
        worded += later.worded;
        measured += later.measured;
        later.texts.forEach((text, times) -> count(texts, text, times, MOST));
        later.numbers.forEach((number, times) -> count(numbers, number, times, mostNumbers));
    }

    Counts counts() {
        return new Counts(texts, worded, numbers, measured);
    }

    /** Returns the complaint about a number column's first text. */
    InputException stray(String column) {
        return new InputException("Row " + (firstTextRow + 1) + ", "
                + Cells.notPlain(firstText, column).getMessage());
    }

    private void noteFirst(String text, long row) {
        if (worded == 0) {
            firstText = text;
            firstTextRow = row;
        }
    }

    private static <K> void count(Map<K, Long> counts, K key, long times, int most) {
        if (counts.size() < most) {
            counts.merge(key, times, Long::sum);
        }
    }
}
