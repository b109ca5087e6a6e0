package org.gaplasso.io.internal.table;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/** Gathers the text of one column as a code for each row. Past a limit of different texts it keeps only hashes. */
final class TextCells {
    static final int GAP = -1;

    private static final int EXAMPLES = 3;

    private final int expectedRows;
    private final int limit;
    private final Map<String, Integer> codesByText = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Cell> examples = new ArrayList<>();
    private int[] codes = {};
    private int[] counted = {};
    private int count;
    private boolean repeats;
    private @Nullable Subjects hashed;

    TextCells(int expectedRows, int limit) {
        this.expectedRows = expectedRows;
        this.limit = limit;
    }

    void add(int index, Row row, int column) {
        if (hashed != null) {
            hashed.add(index, row.chars(), row.start(column), row.end(column));
            count++;
            return;
        }
        int known = texts.size();
        add(index, Words.tidy(row.text(column)));
        if (texts.size() > known && known < EXAMPLES) {
            examples.add(Cell.of(row, column));
        }
    }

    void add(int index, String text) {
        if (hashed != null) {
            hashed.add(index, text.toCharArray(), 0, text.length());
            count++;
            return;
        }
        Integer code = codesByText.putIfAbsent(text, texts.size());
        if (index >= codes.length) {
            codes = resized(Math.max(expectedRows, index + index / 2 + 1));
        }
        codes[index] = code == null ? texts.size() : code;
        if (code == null) {
            texts.add(text);
        }
        repeats |= code != null;
        count++;
        if (isOverLimit()) {
            hashed = subjects(codes.length);
        }
    }

    /** Takes each text as one row that stands for so many cells, of {@code cells} in all. */
    void addCounted(Map<String, Long> times, long cells) {
        times.keySet().forEach(text -> add(count, text));
        counted = times.values().stream().mapToInt(Ints::saturatedCast).toArray();
        repeats = Arrays.stream(counted).anyMatch(n -> n > 1);
        count = Ints.saturatedCast(cells);
    }

    /** Returns how many cells a row stands for. */
    int times(int row) {
        return row < counted.length ? counted[row] : 1;
    }

    /** Adds the cells of {@code other}, which stand in other rows. */
    void addAll(TextCells other, int rows) {
        for (int i = 0; i < Math.min(rows, other.codes.length); i++) {
            if (other.codes[i] != GAP) {
                add(i, other.texts.get(other.codes[i]));
            }
        }
    }

    /** Returns the texts as possible labels of subjects. */
    Subjects subjects(int rows) {
        if (hashed != null) {
            return hashed;
        }
        Subjects subjects = new Subjects(rows);
        for (int i = 0; i < Math.min(rows, codes.length); i++) {
            if (codes[i] != GAP) {
                String text = texts.get(codes[i]);
                subjects.add(i, text.toCharArray(), 0, text.length());
            }
        }
        return subjects;
    }

    /** Returns the number of cells. */
    int count() {
        return count;
    }

    /** Returns the different texts in the order met; one more than the limit if there are more. */
    List<String> texts() {
        return texts;
    }

    /** Returns where the first few different texts stand. */
    List<Cell> examples() {
        return examples;
    }

    boolean isOverLimit() {
        return texts.size() > limit;
    }

    boolean hasRepeats() {
        return repeats;
    }

    /** Returns each row's position in {@link #texts}, or {@link #GAP}. */
    int[] codes(int rows) {
        return resized(rows);
    }

    private int[] resized(int length) {
        int[] copy = Arrays.copyOf(codes, length);
        Arrays.fill(copy, Math.min(codes.length, length), length, GAP);
        return copy;
    }
}
