package org.gaplasso.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.CsvOutput;

/**
 * Finds numbers that probably stand for a gap. They look like codes (999, -200), lie at one end of their column, and
 * together stand apart from its other values.
 */
final class Sentinels {
    private static final Pattern NINES =
            Pattern.compile("-9{1,}(\\.9+)?|9{2,}(\\.9+)?|-?9+[4-8]|-?(5{3,}|6{2,}|7{2,}|8{2,})(\\.[78]+)?");
    private static final Pattern ROUND_NEGATIVE = Pattern.compile("-[1-9]00+");
    private static final Set<Double> ENDS_OF_INTEGERS = Set.of(
            -0x1p15, 1 - 0x1p15, 0x1p15 - 1, 0x1p16 - 1, -0x1p31, 1 - 0x1p31, 0x1p31 - 1, 0x1p32 - 1, -0x1p63, 0x1p63);
    private static final double END_OF_FLOATS = 1e30;
    private static final int MOST_CODES = 9;
    /** With fewer other values there is no telling what stands apart. */
    private static final int FEWEST_OTHERS = 8;

    /** The values from {@code edge} outwards, which are on the high side if {@code side} is 1, and the rest. */
    private record Split(double edge, int count, int others, double nearest, int atNearest, double farthest) {
        static Split of(double[] cells, double edge, int side) {
            int count = 0;
            int others = 0;
            int atNearest = 0;
            double nearest = Double.NEGATIVE_INFINITY;
            double farthest = Double.POSITIVE_INFINITY;
            for (double cell : cells) {
                double outward = side * cell;
                if (outward >= side * edge) {
                    count++;
                } else if (!Double.isNaN(cell)) {
                    others++;
                    atNearest = outward > nearest ? 1 : outward == nearest ? atNearest + 1 : atNearest;
                    nearest = Math.max(nearest, outward);
                    farthest = Math.min(farthest, outward);
                }
            }
            return new Split(edge, count, others, side * nearest, atNearest, side * farthest);
        }

        /** Returns the distance to the other values as a multiple of their range. */
        double remoteness() {
            return Math.abs(nearest - edge) / Math.abs(farthest - nearest);
        }

        boolean isOnlyNegative() {
            return edge < 0 && nearest >= 0;
        }
    }

    private final List<TypedColumn> columns;

    /** The columns that hold each code. */
    private final Map<Double, List<String>> suspects = new TreeMap<>();

    Sentinels(List<TypedColumn> columns) {
        this.columns = columns;
        for (TypedColumn column : columns) {
            Amounts amounts = column.amounts();
            if (amounts == null || column.isLeftOut() || column.kind() == Kind.CATEGORY) {
                continue;
            }
            List<Double> codes = new ArrayList<>(codes(amounts, amounts.low(), -1));
            codes.addAll(codes(amounts, amounts.high(), 1));
            codes.forEach(code ->
                    suspects.computeIfAbsent(code, value -> new ArrayList<>()).add(column.name()));
        }
    }

    Set<String> suspectColumns() {
        return suspects.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    Optional<Notice> notice() {
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        List<String> findings = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        suspects.forEach((code, names) -> {
            String value = CsvOutput.digits(code);
            findings.add(value + " in " + Phrases.someQuoted(names));
            if (Math.abs(code) >= 10 && !isElsewhere(code, names)) {
                flags.add(Flags.of("na", value));
            } else {
                names.forEach(name -> flags.add(Flags.of("na-in", name + "=" + value)));
            }
        });
        boolean one = suspects.size() == 1;
        return Optional.of(Notice.warning(
                "likely-sentinel",
                (one
                                ? "A likely code for missing was read as a number: "
                                : "Likely codes for missing were read as numbers: ")
                        + String.join("; ", findings) + (one ? ". If it marks" : ". If they mark") + " gaps, give "
                        + Phrases.flags(flags) + "."));
    }

    /** Returns whether a number is one that surveys and programs use for a gap, wherever it stands. */
    static boolean looksLikeCode(double value) {
        if (Math.abs(value) < 10) {
            return value == Math.rint(value) ? value < 0 || value >= 7 : value == -9.9 || value == -9.99;
        }
        return isUnmistakable(value)
                || ROUND_NEGATIVE.matcher(CsvOutput.digits(value)).matches();
    }

    private static boolean isUnmistakable(double value) {
        return ENDS_OF_INTEGERS.contains(value)
                || Math.abs(value) >= END_OF_FLOATS
                || NINES.matcher(CsvOutput.digits(value)).matches();
    }

    /** Peels codes off one end for as long as there are any, and returns the most that stand apart together. */
    private static List<Double> codes(Amounts column, double end, int side) {
        List<Double> peeled = new ArrayList<>();
        int apart = 0;
        double edge = end;
        while (peeled.size() < MOST_CODES && (looksLikeCode(edge) || (edge == 0 && side < 0))) {
            Split split = Split.of(column.values(), edge, side);
            if (split.others() < FEWEST_OTHERS || split.nearest() == split.farthest()) {
                break;
            }
            peeled.add(edge + 0.0);
            apart = standsApart(split, column, peeled.size()) ? peeled.size() : apart;
            edge = split.nearest();
        }
        return peeled.subList(0, apart);
    }

    private static boolean standsApart(Split split, Amounts column, int codes) {
        double edge = split.edge();
        if (edge == 0) {
            // A column that was scaled to run from 0 to 1 has a real zero.
            return column.high() != 1 && isZeroAmongMeasurements(split, column.values());
        }
        if (edge >= 7 && edge <= 9) {
            return isBeyondScale(split, column);
        }
        if (edge < 0 && edge > -9) {
            // -1 is a real value on a scale of -1, 0, 1, and in any count that goes on through 0 as often.
            boolean heap = split.count() >= 3 * codes * split.atNearest()
                    && Identifiers.distinct(column.values()) > FEWEST_OTHERS + codes - 1;
            return split.isOnlyNegative() && (heap || isBelowScale(split, column));
        }
        boolean unmistakable = isUnmistakable(edge) && (edge <= -99 || (edge >= 999 && split.remoteness() > 3));
        return (split.isOnlyNegative() || split.remoteness() > 1) && (split.count() > 1 || unmistakable);
    }

    /** Whole numbers skip a value on their way to the negative ones, and do not mirror them as -2, -1, 1, 2 does. */
    private static boolean isBelowScale(Split split, Amounts column) {
        boolean mirrored = split.edge() == -split.nearest() && column.low() == -split.farthest();
        boolean stepped = split.nearest() - split.edge() < 2 || Identifiers.distinct(column.values()) <= 3;
        return !mirrored && !stepped && split.count() > 1 && split.count() < split.others() / 2 && column.isWhole();
    }

    /** A short scale ends abruptly, whereas a count thins out before its rare 8 or 9. */
    private static boolean isBeyondScale(Split split, Amounts column) {
        boolean abrupt = split.atNearest() >= Math.max(5, split.others() / 25);
        return split.edge() - split.nearest() >= 2
                && column.high() >= 8
                && (split.farthest() == 0 || split.farthest() == 1)
                && split.count() > 1
                && split.count() < split.others() / 2
                && abrupt
                && column.isWhole()
                && Arrays.stream(column.values())
                                .filter(value -> value < split.edge())
                                .distinct()
                                .count()
                        == Math.round(split.nearest() - split.farthest()) + 1;
    }

    /** An amount can be nil, but then small amounts occur too. A blood pressure stays far from zero. */
    private static boolean isZeroAmongMeasurements(Split split, double[] cells) {
        if (split.count() > 0.6 * split.others() || split.nearest() < split.farthest() / 20) {
            return false;
        }
        DoubleSummaryStatistics rest =
                Arrays.stream(cells).filter(value -> value > 0).summaryStatistics();
        double spread = Math.sqrt(Arrays.stream(cells)
                        .filter(value -> value > 0)
                        .map(value -> Math.pow(value - rest.getAverage(), 2))
                        .sum()
                / rest.getCount());
        return rest.getAverage() > (split.count() > 1 ? 3.5 : 6) * spread
                && split.nearest() > spread
                && Identifiers.distinct(cells) > 2 * FEWEST_OTHERS;
    }

    /** Returns whether --na would also take the code from a column in which it is not suspect. */
    private boolean isElsewhere(double code, List<String> suspected) {
        Set<String> names = Set.copyOf(suspected);
        return columns.stream().filter(column -> !names.contains(column.name())).anyMatch(column -> {
            double[] cells = column.numbers();
            Levels levels = column.levels();
            return cells != null
                    ? Arrays.stream(cells).anyMatch(cell -> cell == code)
                    : levels != null && levels.names().contains(CsvOutput.digits(code));
        });
    }
}
