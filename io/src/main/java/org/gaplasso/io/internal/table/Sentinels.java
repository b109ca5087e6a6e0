package org.gaplasso.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.CsvOutput;

/**
 * Finds numbers that probably stand for a gap. Such a number looks like a code (999, -200), is its column's smallest or
 * largest, and stands apart: it is the only negative value, or further from the rest than the rest is wide.
 */
final class Sentinels {
    private static final Pattern NINES =
            Pattern.compile("-9{1,}(\\.9+)?|9{2,}(\\.9+)?|-?9+[78]|-?(7{2,}|8{2,})|-32768");
    private static final Pattern ROUND_NEGATIVE = Pattern.compile("-[1-9]00+");
    /** With fewer other values there is no telling what stands apart. */
    private static final int FEWEST_OTHERS = 8;

    private record Extreme(double value, int count, int others, double nearest, double farthest) {
        static Extreme of(double[] cells, double value) {
            int count = 0;
            int others = 0;
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (double cell : cells) {
                if (cell == value) {
                    count++;
                } else if (!Double.isNaN(cell)) {
                    others++;
                    low = Math.min(low, cell);
                    high = Math.max(high, cell);
                }
            }
            return value < low
                    ? new Extreme(value, count, others, low, high)
                    : new Extreme(value, count, others, high, low);
        }

        /** Returns the distance to the other values as a multiple of their range. */
        double remoteness() {
            return Math.abs(nearest - value) / Math.abs(farthest - nearest);
        }

        boolean isOnlyNegative() {
            return value < 0 && nearest >= 0;
        }
    }

    private Sentinels() {}

    static Optional<Notice> notice(List<TypedColumn> columns) {
        Map<Double, List<String>> suspects = new TreeMap<>();
        for (TypedColumn column : columns) {
            double[] cells = column.numbers();
            if (cells == null || column.isLeftOut()) {
                continue;
            }
            for (double end : ends(cells)) {
                if (isSentinel(cells, end)) {
                    suspects.computeIfAbsent(end, value -> new ArrayList<>()).add(column.name());
                }
            }
        }
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        List<String> findings = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        suspects.entrySet().stream().limit(3).forEach(suspect -> {
            String value = CsvOutput.digits(suspect.getKey());
            findings.add(value + " in " + Phrases.someQuoted(suspect.getValue()));
            flags.add("--na " + value);
        });
        return Optional.of(Notice.warning(
                "likely-sentinel",
                "A likely code for missing was read as a number: " + String.join("; ", findings)
                        + ". If it marks gaps, give " + String.join(" ", flags) + "."));
    }

    private static double[] ends(double[] cells) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double cell : cells) {
            if (cell < low) {
                low = cell;
            }
            if (cell > high) {
                high = cell;
            }
        }
        return low < high ? new double[] {low, high} : new double[0];
    }

    private static boolean isSentinel(double[] cells, double value) {
        if (value == -1) {
            return isMinusOneAmongAmounts(cells);
        }
        if (value > -9 && value < 77) {
            return false;
        }
        String digits = CsvOutput.digits(value);
        boolean nines = NINES.matcher(digits).matches();
        if (!nines && !ROUND_NEGATIVE.matcher(digits).matches()) {
            return false;
        }
        Extreme extreme = Extreme.of(cells, value);
        if (extreme.others() < FEWEST_OTHERS || extreme.nearest() == extreme.farthest()) {
            return false;
        }
        boolean apart = extreme.isOnlyNegative() || extreme.remoteness() > 1;
        boolean unmistakable = nines && (value <= -99 || (value >= 999 && extreme.remoteness() > 3));
        return apart && (extreme.count() > 1 || unmistakable);
    }

    /** -1 is a real value on a scale of -1, 0, 1, and in any count that goes on through 0 as often. */
    private static boolean isMinusOneAmongAmounts(double[] cells) {
        Extreme extreme = Extreme.of(cells, -1);
        return extreme.isOnlyNegative()
                && extreme.count() >= 3 * Extreme.of(cells, extreme.nearest()).count()
                && Identifiers.distinct(cells) > FEWEST_OTHERS;
    }
}
