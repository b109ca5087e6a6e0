package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaplasso.data.Feature.Range;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.NumberScanner;

/** Compares the numbers of one column of rows to predict with those that the model was trained on. */
final class RangeCheck {
    private static final int FEWEST_FOR_A_SHIFT = 4;
    private static final int MOST_CODES = 6;
    private static final String PERCENT = String.valueOf(NumberScanner.PERCENT);

    private final String column;
    private final Range trained;
    private final Set<Double> codes = new LinkedHashSet<>();
    private String unit = "";
    private long cells;
    private long outside;
    private long remote;
    private String firstOutside = "";
    private String firstRemote = "";

    /** A model that does not know its range, or saw only one value, has no cell to object to. */
    RangeCheck(String column, Optional<Range> trained) {
        this.column = column;
        this.trained = trained.filter(range -> range.low() < range.high())
                .orElse(new Range(-Double.MAX_VALUE, Double.MAX_VALUE, ""));
    }

    static List<Notice> notices(List<RangeCheck> checks) {
        List<Notice> notices = new ArrayList<>();
        List<String> units = checks.stream()
                .filter(RangeCheck::hasOtherUnit)
                .map(check -> quote(check.column) + " (" + name(check.unit) + " here, " + name(check.trained.unit())
                        + " in training)")
                .toList();
        if (!units.isEmpty()) {
            notices.add(Notice.warning(
                    "different-unit",
                    "The unit differs from training's in " + Phrases.some(units) + ", and nothing was converted. Write"
                            + " the cells as in training."));
        }
        List<RangeCheck> far = checks.stream()
                .filter(check -> check.remote > 0 || check.isShifted())
                .toList();
        if (!far.isEmpty()) {
            List<String> flags = far.stream()
                    .flatMap(check -> check.codes.stream()
                            .map(code -> Flags.of("na-in", check.column + "=" + CsvOutput.digits(code))))
                    .toList();
            notices.add(Notice.warning(
                    "out-of-range",
                    "Values lie far outside what the model saw, so their rows' predictions are unreliable whatever"
                            + " std_error says: "
                            + Phrases.some(
                                    far.stream().map(RangeCheck::describe).toList())
                            + ". Check the cells and their unit."
                            + (flags.isEmpty() ? "" : " If they mark gaps, give " + Phrases.flags(flags) + ".")));
        }
        return notices;
    }

    void add(double[] values, long[] lines, char sign) {
        unit = sign == NumberScanner.NO_UNIT ? "" : String.valueOf(sign);
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            cells += Double.isNaN(value) ? 0 : 1;
            if (value < trained.low() || value > trained.high()) {
                firstOutside = outside++ == 0 ? at(value, lines[i]) : firstOutside;
                if (isRemote(value)) {
                    firstRemote = remote++ == 0 ? at(value, lines[i]) : firstRemote;
                    if (codes.size() < MOST_CODES && Sentinels.looksLikeCode(value)) {
                        codes.add(value);
                    }
                }
            }
        }
    }

    /** A value is remote if it is as far from the range as that is wide, or is a code such as -1 among positive ones. */
    private boolean isRemote(double value) {
        double width = trained.high() - trained.low();
        return Math.max(trained.low() - value, value - trained.high()) >= width
                || (value < 0 && trained.low() >= 0 && Sentinels.looksLikeCode(value));
    }

    /** Grams for milligrams can move a whole column without making any cell remote. */
    private boolean isShifted() {
        return outside >= FEWEST_FOR_A_SHIFT && outside > 0.75 * cells;
    }

    /** 0.45 for 45%, and 12 for $12, are the same values. */
    private boolean hasOtherUnit() {
        if (unit.equals(trained.unit())) {
            return false;
        }
        boolean bothSigned = !unit.isEmpty() && !trained.unit().isEmpty();
        return bothSigned || ((unit + trained.unit()).equals(PERCENT) && 2 * outside > cells);
    }

    private String describe() {
        long more = (remote > 0 ? remote : outside) - 1;
        return quote(column) + " (" + (remote > 0 ? firstRemote : firstOutside)
                + (more > 0 ? " and " + Phrases.count(more, "more cell") : "") + "; training had "
                + CsvOutput.digits(trained.low()) + " to " + CsvOutput.digits(trained.high()) + ")";
    }

    private static String at(double value, long line) {
        return CsvOutput.digits(value) + " on line " + line;
    }

    private static String name(String unit) {
        return unit.isEmpty() ? "bare numbers" : quote(unit);
    }
}
