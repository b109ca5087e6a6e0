package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.rows.Lines;

/** Finds last rows that sum up the others by their arithmetic, whatever they are labelled, if at all. */
final class TotalRows {
    private static final int MOST_ROWS = 4;
    private static final int FEWEST_SUMMED = 5;
    private static final int MOST_DECIMALS = 8;
    /** How unlikely it must be that a row of data matches by chance. */
    private static final double CHANCE = 1e-4;

    private enum Statistic {
        SUM,
        MEAN,
        DEVIATION,
        COUNT
    }

    /** Sums about the first value, which keeps the deviation exact enough. */
    private record Sums(double origin, int count, double sum, double squares, double largest) {
        Sums plus(NumberCells cells, int from, int to) {
            double shift = origin;
            int n = count;
            double first = sum;
            double second = squares;
            double most = largest;
            for (int i = from; i < to; i++) {
                double value = cells.peek(i);
                if (!Double.isNaN(value)) {
                    shift = n++ == 0 ? value : shift;
                    first += value - shift;
                    second += (value - shift) * (value - shift);
                    most = Math.max(most, Math.abs(value));
                }
            }
            return new Sums(shift, n, first, second, most);
        }

        double get(Statistic statistic) {
            return switch (statistic) {
                case SUM -> sum + count * origin;
                case MEAN -> sum / count + origin;
                case DEVIATION -> Math.sqrt((squares - sum * sum / count) / (count - 1));
                case COUNT -> count;
            };
        }
    }

    private final List<ColumnCells> columns;
    private final int rows;
    private final int surelyData;
    /** Each column's sums over the rows that are surely data, taken when first needed. Few columns ever are. */
    private final Sums[] sums;

    private TotalRows(ColumnCells[] gathered, int rows) {
        columns = Arrays.stream(gathered)
                .filter(column -> column.measured() > column.texts.count())
                .toList();
        this.rows = rows;
        surelyData = Math.max(FEWEST_SUMMED, rows - MOST_ROWS);
        sums = new Sums[columns.size()];
    }

    /** Returns how many of the last rows each hold one statistic of all rows above them, in every column they fill. */
    static int count(ColumnCells[] gathered, int rows) {
        TotalRows search = new TotalRows(gathered, rows);
        return rows
                - IntStream.range(search.surelyData, rows)
                        .filter(search::startsSummary)
                        .findFirst()
                        .orElse(rows);
    }

    /** Tells of the rows that were left out on these lines, if any. */
    static Optional<Notice> notice(int[] totals) {
        Lines lines = new Lines();
        Arrays.stream(totals).forEach(lines::add);
        return totals.length == 0
                ? Optional.empty()
                : Optional.of(Notice.info(
                        "total-row",
                        "Left out " + lines + ", whose numbers are sums, means or the like of the rows above. To skip"
                                + " nothing by guess, give --skip-rows 0."));
    }

    private boolean startsSummary(int start) {
        return IntStream.range(start, rows).allMatch(row -> Arrays.stream(Statistic.values())
                .anyMatch(statistic ->
                        holds(row, statistic, start) && (row > start || chance(row, statistic, start) < CHANCE)));
    }

    /** A first column that numbers the rows goes on counting. */
    private boolean holds(int row, Statistic statistic, int start) {
        int matches = 0;
        for (int k = 0; k < columns.size(); k++) {
            NumberCells cells = columns.get(k).numbers;
            double value = cells.peek(row);
            if (!Double.isNaN(value)) {
                if (Math.abs(value - sums(k, start).get(statistic)) <= tolerance(value)) {
                    matches++;
                } else if (k > 0 || value != cells.peek(row - 1) + 1) {
                    return false;
                }
            }
        }
        return matches > 0;
    }

    /** Estimates how often a row of data would match as well, from how many do in each column. */
    private double chance(int row, Statistic statistic, int start) {
        double chance = 1;
        for (int k = 0; k < columns.size() && chance >= CHANCE; k++) {
            NumberCells cells = columns.get(k).numbers;
            double value = cells.peek(row);
            if (Math.abs(value - sums(k, start).get(statistic)) <= tolerance(value)) {
                long alike = IntStream.range(0, start)
                        .filter(i -> Math.abs(cells.peek(i) - value) <= tolerance(value))
                        .count();
                boolean towering = statistic == Statistic.SUM
                        && Math.abs(value) > 2 * sums(k, start).largest();
                // However long the table, an exact match in a single column happens too often to prove anything.
                chance *= towering ? CHANCE / 2 : Math.max(0.005, (alike + 1.0) / (start + 1));
            }
        }
        return chance;
    }

    private Sums sums(int column, int end) {
        NumberCells cells = columns.get(column).numbers;
        if (sums[column] == null) {
            sums[column] = new Sums(0, 0, 0, 0, 0).plus(cells, 0, surelyData);
        }
        return sums[column].plus(cells, surelyData, end);
    }

    /** Returns half a unit of the last decimal that a number seems to have been rounded to. */
    private static double tolerance(double value) {
        double scale = 1;
        for (int decimals = 0; decimals < MOST_DECIMALS && Math.rint(value * scale) / scale != value; decimals++) {
            scale *= 10;
        }
        return 0.5 / scale + 1e-10 * Math.abs(value);
    }
}
