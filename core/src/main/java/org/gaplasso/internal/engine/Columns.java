package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.internal.model.Filler;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.ColumnTally;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.spi.FittedImputer;

/**
 * What one look at every column shows. Plugins see only the usable columns, so the others change nothing.
 *
 * @param values how many of the features hold values; the others mark gaps
 * @param usable the indices of the columns that vary, but for rare levels
 */
record Columns(
        List<Feature> features,
        int values,
        String target,
        ColumnTally tally,
        List<ColumnSummary> summaries,
        int[] usable) {
    private static final int MOST_NAMED = 8;

    /** Beyond this, and below its inverse, products of two variances leave the range of a double. */
    private static final double LARGEST_SPREAD = 1e70;

    /** A level of so few rows is a name for those rows, and its coefficient would be their residual. */
    private static final int RARE_ROWS = 2;

    /** In a smaller table every level is rare. */
    private static final int FEWEST_ROWS_FOR_RARE = 30;

    static Columns of(List<Feature> features, int values, String target, ColumnTally tally) {
        List<ColumnSummary> summaries = tally.columns();
        int[] usable = IntStream.range(0, features.size())
                .filter(j -> summaries.get(j).varies())
                .toArray();
        Arrays.stream(usable).forEach(j -> requireWorkableScale(features.get(j).name(), summaries.get(j)));
        requireWorkableScale(target, tally.response());
        return new Columns(features, values, target, tally, summaries, usable);
    }

    /** Returns the columns of other rows of the usable ones. */
    Columns ofOtherRows(Rows rows, double[] penalties) {
        List<Feature> kept = Arrays.stream(usable).mapToObj(features::get).toList();
        return of(kept, imputed(), target, rows.tally(new ColumnTally(kept.size())))
                .withoutRareLevels(penalties);
    }

    /** Hides the levels of one or two rows, unless the user has given them a penalty of their own. */
    Columns withoutRareLevels(double[] penalties) {
        int[] kept = Arrays.stream(usable)
                .filter(j -> !isRare(j) || penalties[j] != 1)
                .toArray();
        return new Columns(features, values, target, tally, summaries, kept);
    }

    private boolean isRare(int feature) {
        ColumnSummary column = summaries.get(feature);
        long ones = column.countOfMax();
        return features.get(feature).level().isPresent()
                && column.varies()
                && response().count() >= FEWEST_ROWS_FOR_RARE
                && Math.min(ones, column.count() - ones) <= RARE_ROWS;
    }

    ColumnSummary response() {
        return tally.response();
    }

    /** Returns how many usable columns the imputer sees. They come first. */
    int imputed() {
        return (int) Arrays.stream(usable).filter(j -> j < values).count();
    }

    long censoredCells() {
        return (long) Arrays.stream(ofUsable(ColumnSummary::censored)).sum();
    }

    /** Returns whether every usable column is one that the imputer fills, and without limits. */
    boolean holdsPlainValues() {
        return imputed() == usable.length && censoredCells() == 0;
    }

    private static void requireWorkableScale(String name, ColumnSummary column) {
        double range = column.max() - column.min();
        if (column.varies() && !(range < LARGEST_SPREAD && range > 1 / LARGEST_SPREAD)) {
            throw new InputException("Column \"" + name + "\" runs from " + column.min() + " to " + column.max()
                    + ", a scale too extreme to compute with. Correct the cells, or change the column's unit.");
        }
    }

    static String list(List<String> names) {
        return Suggestions.some(names, MOST_NAMED);
    }

    Filler filler(FittedImputer imputer) {
        double[] means = summaries.stream()
                .limit(values)
                .mapToDouble(column -> column.count() == 0 ? Double.NaN : column.mean())
                .toArray();
        return new Filler(usable, means, imputer);
    }

    List<String> usableNames() {
        return Arrays.stream(usable).mapToObj(j -> features.get(j).name()).toList();
    }

    List<String> namesWhere(Predicate<ColumnSummary> test) {
        return IntStream.range(0, features.size())
                .filter(j -> test.test(summaries.get(j)))
                .mapToObj(j -> features.get(j).name())
                .toList();
    }

    double[] ofUsable(ToDoubleFunction<ColumnSummary> figure) {
        return Arrays.stream(usable)
                .mapToObj(summaries::get)
                .mapToDouble(figure)
                .toArray();
    }

    /** Returns the share of the usable columns' cells that are missing. */
    double missingShare() {
        double rows = response().count();
        return 1 - Arrays.stream(ofUsable(ColumnSummary::count)).average().orElse(rows) / rows;
    }

    /** Without an intercept nothing may be shifted, because the origin is then part of the model. */
    WorkingUnits working(boolean intercept, boolean normal) {
        return new WorkingUnits(
                ofUsable(column -> intercept ? column.mean() : 0),
                ofUsable(ColumnSummary::standardDeviation),
                intercept && normal ? response().mean() : 0);
    }

    /** Returns each set of two or more identical usable columns, by name. */
    List<List<String>> duplicates() {
        Map<Long, List<String>> byFingerprint = new LinkedHashMap<>();
        for (int j : usable) {
            byFingerprint
                    .computeIfAbsent(summaries.get(j).fingerprint(), unseen -> new ArrayList<>())
                    .add(features.get(j).name());
        }
        return byFingerprint.values().stream().filter(set -> set.size() > 1).toList();
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        addIfAny(
                notices,
                "empty-columns",
                "Never observed in the rows used, so given a coefficient of zero: ",
                namesWhere(column -> column.count() == 0));
        addIfAny(
                notices,
                "constant-columns",
                "Constant in the rows used, so given a coefficient of zero: ",
                namesWhere(column -> column.count() > 0 && !column.varies()));
        addIfAny(
                notices,
                "duplicate-columns",
                "Identical, and so interchangeable: ",
                duplicates().stream().map(set -> String.join(" = ", set)).toList());
        addIfAny(
                notices,
                "rare-levels",
                "Levels of one or two rows cannot be told from outliers, so given a coefficient of zero: ",
                IntStream.range(0, features.size())
                        .filter(j -> isRare(j) && Arrays.binarySearch(usable, j) < 0)
                        .mapToObj(j -> features.get(j).name())
                        .toList());
        if (!response().varies()
                && tally.events().count() == 0
                && tally.exposures().count() == 0) {
            notices.add(Notice.warning(
                    "constant-response", target + " is " + response().mean() + " in every row: nothing to explain."));
        }
        return notices;
    }

    private static void addIfAny(List<Notice> notices, String code, String lead, List<String> names) {
        if (!names.isEmpty()) {
            notices.add(Notice.info(code, lead + list(names) + "."));
        }
    }
}
