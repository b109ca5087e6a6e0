package org.gaplasso.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaplasso.Model;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.spi.Options;

/** Encodes rows of a file as a model's features, a block at a time. Columns are matched by name. */
final class ModelInputs {
    private final List<Feature> features;
    private final Options settings;
    private final Set<String> selectedColumns = new HashSet<>();
    private final Map<String, NumberInput> numbers = new LinkedHashMap<>();
    private final Map<String, LevelInput> levels = new LinkedHashMap<>();
    private final List<String> absent = new ArrayList<>();
    private final Censoring.Tally censored = new Censoring.Tally();
    private final CellReader reader;
    private final DecimalMarks marks;
    private final long[] lines;
    private int rows;
    private long rowsTaken;

    ModelInputs(Model model, Records records, Options settings, int blockRows) {
        this.features = model.features();
        this.settings = settings;
        records.use(LabelledColumns.forModel(features, records));
        reader = new CellReader(settings, records.header());
        marks = new DecimalMarks(settings, records.delimiter());
        lines = new long[blockRows];
        Map<String, Feature> columns = new LinkedHashMap<>();
        features.forEach(feature -> columns.putIfAbsent(feature.column(), feature));
        model.selected().forEach(term -> selectedColumns.add(model.columnOf(term)));
        Set<String> trainedNames = new HashSet<>(columns.keySet());
        trainedNames.add(model.target());
        columns.values().forEach(feature -> match(feature, records.header(), trainedNames));
        if (!columns.isEmpty() && absent.size() == columns.size()) {
            throw new InputException(records.name() + " has none of the model's columns, which are "
                    + Phrases.someQuoted(absent) + ". Check the file, or give --header-row or --delimiter.");
        }
    }

    /** Returns the number of rows in the current block. */
    int rows() {
        return rows;
    }

    /** Returns the line of a row of the block that was last taken, until another row is added. */
    long line(int row) {
        return lines[row];
    }

    void add(Row row) {
        for (NumberInput input : numbers.values()) {
            input.add(rows, row);
        }
        for (LevelInput input : levels.values()) {
            input.add(rows, row);
        }
        lines[rows++] = row.line();
    }

    /** Hands over the current block and starts another. */
    Matrix take() {
        marks.learnFrom(numbers.values().stream().map(NumberInput::numbers).toList());
        long[] blockLines = Arrays.copyOf(lines, rows);
        double[] gaps = new double[rows];
        Arrays.fill(gaps, Double.NaN);
        double[][] columns = new double[features.size()][];
        Map<Integer, Censoring> limits = new HashMap<>();
        for (int j = 0; j < columns.length; j++) {
            Feature feature = features.get(j);
            NumberInput number = feature.levels().isEmpty() ? numbers.get(feature.column()) : null;
            LevelInput level = feature.levels().isEmpty() ? null : levels.get(feature.column());
            columns[j] = level == null ? gaps : level.cells(feature, rows);
            if (number != null) {
                NumberInput.Block block = number.take(blockLines, marks);
                columns[j] = block.values();
                censored.add(feature.column(), block.limits());
                if (block.limits() != null) {
                    limits.put(j, block.limits());
                }
            }
        }
        levels.values().forEach(LevelInput::clear);
        rowsTaken += rows;
        rows = 0;
        return Censoring.attach(Matrix.wrapColumns(gaps.length, columns), limits);
    }

    /** Returns what the user should know about the columns, and about the cells read so far. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        noticeOnColumns().ifPresent(notices::add);
        notices.addAll(marks.notices());
        List<GapCounts> gaps = Stream.concat(
                        numbers.values().stream().map(NumberInput::gaps),
                        levels.values().stream().map(LevelInput::gaps))
                .toList();
        notices.addAll(new GapNotices(gaps, settings, (column, value) -> false).ofMatches());
        notices.addAll(censored.notices());
        Map<String, String> unseen = phrases(levels, LevelInput::unseen);
        if (!unseen.isEmpty()) {
            notices.add(new Notice(
                    "unseen-levels",
                    "Levels that training did not have were filled like gaps in " + Phrases.some(unseen.values()) + ".",
                    unseen.keySet().stream().anyMatch(selectedColumns::contains)));
        }
        Map<String, String> strays = phrases(numbers, NumberInput::strays);
        if (!strays.isEmpty()) {
            notices.add(Notice.warning(
                    "stray-cells",
                    "Text was filled like a gap in number columns without a coefficient: "
                            + Phrases.some(strays.values()) + "."));
        }
        notices.addAll(RangeCheck.notices(
                numbers.values().stream().map(NumberInput::range).toList()));
        return notices;
    }

    /** A selected column without any value is as good as absent. The notice is prominent if one is selected. */
    private Optional<Notice> noticeOnColumns() {
        List<String> lacking = new ArrayList<>(absent);
        features.stream()
                .map(Feature::column)
                .distinct()
                .filter(column -> rowsTaken > 0 && selectedColumns.contains(column) && isEmpty(column))
                .forEach(lacking::add);
        if (lacking.isEmpty()) {
            return Optional.empty();
        }
        List<String> selected =
                lacking.stream().filter(selectedColumns::contains).toList();
        String effect = selected.isEmpty()
                ? "None has a coefficient, but they would help to fill gaps."
                : "Predictions depend on " + Phrases.someQuoted(selected) + ", so their std_error is larger.";
        String message = "The table " + (lacking.size() > absent.size() ? "has no value in " : "lacks ")
                + Phrases.count(lacking.size(), "column") + " of the model, filled like any gap: "
                + Phrases.someQuoted(lacking) + ". " + effect;
        return Optional.of(new Notice("absent-columns", message, !selected.isEmpty()));
    }

    private boolean isEmpty(String column) {
        NumberInput number = numbers.get(column);
        LevelInput level = levels.get(column);
        return (number != null && number.isEmpty()) || (level != null && level.isEmpty());
    }

    private static <T> Map<String, String> phrases(Map<String, T> inputs, Function<T, Optional<String>> phrase) {
        Map<String, String> phrases = new LinkedHashMap<>();
        inputs.forEach((column, input) -> phrase.apply(input).ifPresent(words -> phrases.put(column, words)));
        return phrases;
    }

    /** If training had both T and t, the one must not stand in for the other. */
    private void match(Feature feature, Header header, Set<String> trainedNames) {
        String name = feature.column();
        OptionalInt found = header.find(name);
        String matched = found.isPresent() ? header.name(found.getAsInt()) : name;
        if (found.isEmpty() || (!matched.equals(name) && trainedNames.contains(matched))) {
            absent.add(name);
        } else if (feature.levels().isEmpty()) {
            boolean essential = selectedColumns.contains(name);
            numbers.put(name, new NumberInput(feature, header, found.getAsInt(), reader, essential, lines.length));
        } else {
            levels.put(name, new LevelInput(feature, found.getAsInt(), reader, lines.length));
        }
    }
}
