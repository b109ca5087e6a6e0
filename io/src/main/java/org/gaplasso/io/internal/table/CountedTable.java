package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import com.google.common.primitives.Ints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.Bound;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.spi.Options;

/**
 * Makes levels and events, by the rules for a file, of a table that is too tall to hold. It is told only how often each
 * value occurs, and answers with what each value becomes.
 */
public final class CountedTable {
    /** So many different numbers are enough to tell that a feature has more than a few. */
    public static final int ENOUGH_NUMBERS = ColumnTyper.FEW_VALUES + 1;

    private static final String NAME = "The table";

    private final Header header;
    private final Options settings;
    private final Optional<String> family;
    private final Roles roles;
    private final List<TypedColumn> typed = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    /** How often each text and each number occurs in a column. The maps may stop short once they hold too many for levels. */
    public record Counts(SortedMap<String, Long> texts, long worded, SortedMap<Double, Long> numbers, long measured) {}

    /**
     * What a column's cells become.
     *
     * @param width how many numbers each gives; none if the column is left out
     * @param byLabel those numbers, for each text and for the {@link CsvOutput#digits} of each number
     */
    public record Coding(int width, Map<String, double[]> byLabel) implements Serializable {}

    /** A column of labels as features. */
    public record Coded(List<Feature> features, Coding coding) {}

    /** A target or an event column as numbers, and the value that became 1 if it was taken for events. */
    public record Response(Coding coding, Optional<String> eventValue) {}

    private record Column(TypedColumn typed, List<String> labels, int[] times) {
        Coding coding(List<double[]> cells) {
            Map<String, double[]> byLabel = new HashMap<>();
            for (int k = 0; k < labels.size(); k++) {
                int row = k;
                byLabel.put(
                        labels.get(k),
                        cells.stream().mapToDouble(feature -> feature[row]).toArray());
            }
            return new Coding(cells.size(), byLabel);
        }
    }

    /** Checks the names in the {@code data} settings against the table's. */
    public CountedTable(List<String> names, Options settings, Optional<String> family) {
        this.header = Header.of(NAME, names);
        this.settings = settings;
        this.family = family;
        this.roles = new Roles(header, settings);
    }

    /** Returns whether the user has declared a column's numbers to be labels, which must then be counted as texts. */
    public boolean holdsLabels(String column) {
        return roles.holdsLabels(position(column));
    }

    /** Returns whether a column's texts are slips or limits among its numbers, and so no labels. */
    public boolean hasStrays(String column, Counts counts) {
        List<String> texts = List.copyOf(counts.texts.keySet());
        if (texts.isEmpty() || holdsLabels(column)) {
            return false;
        }
        boolean infinite = texts.stream().allMatch(Words::isInfinity);
        if (infinite || counts.measured == 0) {
            return infinite;
        }
        boolean fewNumbers = counts.numbers.size() <= ColumnTyper.FEW_VALUES;
        boolean mostlyText = counts.worded > counts.measured;
        boolean recur = ColumnTyper.recur(counts.worded, counts.measured);
        if (texts.stream().anyMatch(text -> Bound.of(text).isPresent())) {
            boolean whole = counts.numbers.keySet().stream().allMatch(value -> value == Math.rint(value));
            return !(fewNumbers && whole && recur && roles.of(position(column)) == null);
        }
        boolean text = (fewNumbers && (mostlyText || recur))
                || ColumnTyper.isVaried(texts.size(), counts.worded, counts.measured)
                || Identifiers.isNamedAsOne(column);
        return Spellings.asYesAndNo(List.copyOf(labels(counts).keySet())).isEmpty()
                && (!text || (roles.of(position(column)) != null && !mostlyText));
    }

    /** Settles what a column with text and without {@link #hasStrays} is. */
    public Coded feature(String name, Counts counts) {
        Column column = withText(name, counts);
        typed.add(column.typed);
        Levels levels = column.typed.levels();
        return levels == null
                ? new Coded(List.of(), new Coding(0, Map.of()))
                : new Coded(levels.features(name), column.coding(levels.cells()));
    }

    /** Returns how the target or the event column is coded; empty if its numbers stay as they are. */
    public Optional<Response> response(String name, Counts counts) {
        Kind role = roles.of(position(name)) == Kind.EVENT ? Kind.EVENT : Kind.TARGET;
        if (counts.worded + counts.measured == 0) {
            return Optional.empty();
        }
        Column column = counts.worded == 0 ? ofNumbers(name, counts) : withText(name, counts);
        TypedColumn outcome = column.typed.as(role, Roles.describe(role));
        typed.add(outcome);
        Optional<String> positive = settings.find(DataSettings.POSITIVE);
        boolean timed = settings.find(DataSettings.EVENT).isPresent();
        boolean counted = settings.find(DataSettings.EXPOSURE).isPresent();
        if (role == Kind.EVENT || (!timed && !counted && Outcome.isEvent(outcome, positive, family))) {
            if (counts.numbers.size() > DataSettings.MOST_LEVELS) {
                throw new InputException(NAME + ", column " + quote(name) + " has over " + DataSettings.MOST_LEVELS
                        + " different values, too many for events. Turn it into yes and no first.");
            }
            Events.Coded coded = new Events(NAME, outcome, false, row -> column.times[row]).code(positive);
            notices.add(coded.notice());
            return Optional.of(new Response(column.coding(List.of(coded.cells())), Optional.of(coded.value())));
        }
        if (counts.worded == 0) {
            return Optional.empty();
        }
        if (timed || !(Outcome.isOnScale(outcome) || Outcome.isPlainYesOrNo(outcome))) {
            throw new InputException(NAME + ", column " + quote(name) + " holds text. With "
                    + (timed ? "--event the target is a time." : "--exposure the target is a count."));
        }
        return Optional.of(new Response(column.coding(outcome.cells()), Optional.empty()));
    }

    /** Returns what became of the columns so far, but for advice that only a file's reader can follow. */
    public List<Notice> notices() {
        List<Notice> all = new ArrayList<>(ColumnNotices.of(typed));
        all.removeIf(notice -> notice.code().equals("nearly-ordered"));
        all.addAll(notices);
        return all;
    }

    private Column withText(String name, Counts counts) {
        int position = position(name);
        SortedMap<String, Long> labels = labels(counts);
        boolean fewNumbers = counts.numbers.size() <= ColumnTyper.FEW_VALUES;
        if (!fewNumbers && roles.isKept(position)) {
            throw new InputException("The column " + quote(name) + " mixes text with many numbers. To make a level of"
                    + " each, name it in --categorical.");
        }
        ColumnCells cells = new ColumnCells(header, position, roles, new CellReader(settings, header), labels.size());
        cells.texts.addCounted(labels, counts.worded + counts.measured);
        TypedColumn column = new TextTyper(header, roles, settings, labels.size()).type(cells, fewNumbers);
        return new Column(column, List.copyOf(labels.keySet()), times(labels));
    }

    private Column ofNumbers(String name, Counts counts) {
        double[] values = counts.numbers.keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Amounts amounts = new Amounts(values, values[0], values[values.length - 1], NumberScanner.NO_UNIT, 0, null);
        return new Column(
                TypedColumn.of(position(name), name, Kind.NUMBER, "").with(amounts),
                Arrays.stream(values).mapToObj(CsvOutput::digits).toList(),
                times(counts.numbers));
    }

    private static SortedMap<String, Long> labels(Counts counts) {
        SortedMap<String, Long> labels = new TreeMap<>(counts.texts);
        counts.numbers.forEach((value, times) -> labels.merge(CsvOutput.digits(value), times, Long::sum));
        return labels;
    }

    private static int[] times(Map<?, Long> counts) {
        return counts.values().stream().mapToInt(Ints::saturatedCast).toArray();
    }

    private int position(String column) {
        return header.require(column, "the fit");
    }
}
