package org.gaplasso.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.gaplasso.io.internal.cells.Words;

/** Finds the level that a text means. Another export, or the user, may write 1 as 1.0, Yes as TRUE, or Male as male. */
public final class LevelNames {
    public static final int UNKNOWN = -1;

    private final NumberScanner scanner = new NumberScanner();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> byMeaning = new HashMap<>();
    private final boolean yesOrNo;

    public LevelNames(List<String> levels) {
        yesOrNo = levels.size() == 2
                && levels.stream().allMatch(level -> Words.truthOrBit(level).isPresent());
        for (int code = 0; code < levels.size(); code++) {
            exact.put(levels.get(code), code);
            byMeaning.merge(meaning(levels.get(code)), code, (one, other) -> UNKNOWN);
        }
    }

    /** Returns the level's position, or {@link #UNKNOWN}. */
    public int find(String text) {
        Integer code = exact.get(Words.tidy(text));
        return code == null ? byMeaning.getOrDefault(meaning(text), UNKNOWN) : code;
    }

    private String meaning(String text) {
        if (scanner.scan(text) != NumberScanner.Shape.NOT_A_NUMBER) {
            return CsvOutput.digits(scanner.value());
        }
        return Words.truth(text)
                .filter(truth -> yesOrNo)
                .map(truth -> truth ? "1" : "0")
                .orElseGet(() -> Spellings.key(text));
    }
}
