package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Feature;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/** Gathers one category column of rows to predict, matching each cell to a level that the model was trained with. */
final class LevelMatcher {
    private static final int UNSEEN = -1;

    private final Feature anyIndicator;
    private final NumberScanner scanner = new NumberScanner();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> byMeaning = new HashMap<>();
    private final int[] codes;
    private @Nullable Cell firstUnseen;
    private long unseen;

    LevelMatcher(Feature anyIndicator, int blockRows) {
        this.anyIndicator = anyIndicator;
        List<String> levels = anyIndicator.levels();
        for (int code = 0; code < levels.size(); code++) {
            exact.put(levels.get(code), code);
            byMeaning.merge(meaning(levels.get(code)), code, (one, other) -> UNSEEN);
        }
        codes = new int[blockRows];
        clear();
    }

    void add(int index, Row row, int column) {
        String text = row.text(column);
        Integer code = exact.get(Words.tidy(text));
        codes[index] = code == null ? byMeaning.getOrDefault(meaning(text), UNSEEN) : code;
        if (codes[index] == UNSEEN && unseen++ == 0) {
            firstUnseen = Cell.of(row, column);
        }
    }

    /** Returns the first {@code rows} cells of one of the column's indicators. An unseen level is a gap. */
    double[] indicator(Feature feature, int rows) {
        int level = exact.getOrDefault(feature.level().orElseThrow(), UNSEEN);
        double[] cells = new double[rows];
        for (int i = 0; i < rows; i++) {
            cells[i] = codes[i] == UNSEEN ? Double.NaN : codes[i] == level ? 1 : 0;
        }
        return cells;
    }

    void clear() {
        Arrays.fill(codes, UNSEEN);
    }

    /** Returns a phrase about the cells that matched no level, if there were any. */
    Optional<String> unseen() {
        return Optional.ofNullable(firstUnseen)
                .map(cell -> SafeText.quote(anyIndicator.column()) + " (" + cell.withLine()
                        + (unseen > 1 ? " and " + Phrases.count(unseen - 1, "more cell") : "") + ")");
    }

    /** Another export of the same data may write 1 as 1.0, Yes as TRUE, or Male as male. */
    private String meaning(String text) {
        if (scanner.scan(text) != NumberScanner.Shape.NOT_A_NUMBER) {
            return CsvOutput.digits(scanner.value());
        }
        boolean yesOrNo = anyIndicator.levels().size() == 2
                && anyIndicator.levels().stream()
                        .allMatch(level -> Words.truth(level).isPresent());
        return Words.truth(text).filter(truth -> yesOrNo).map(String::valueOf).orElseGet(() -> Words.loose(text));
    }
}
