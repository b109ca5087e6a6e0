package org.gaplasso.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.gaplasso.Model;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.spi.Options;

/** Encodes rows of a file as a model's features, a block at a time. Columns are matched by name. */
final class ModelInputs {
    private record NumberInput(int position, NumberCells cells) {}

    private record LevelInput(int position, LevelMatcher cells) {}

    private final List<Feature> features;
    private final Set<String> selectedColumns = new HashSet<>();
    private final Map<String, NumberInput> numbers = new LinkedHashMap<>();
    private final Map<String, LevelInput> levels = new LinkedHashMap<>();
    private final List<String> absent = new ArrayList<>();
    private final CellReader reader;
    private final DecimalMarks marks;
    private int rows;

    ModelInputs(Model model, Records records, Options settings, int blockRows) {
        features = model.features();
        reader = new CellReader(settings);
        marks = new DecimalMarks(settings, records.delimiter());
        Set<String> selected = Set.copyOf(model.selected());
        Map<String, Feature> columns = new LinkedHashMap<>();
        for (Feature feature : features) {
            columns.putIfAbsent(feature.column(), feature);
            if (selected.contains(feature.name())) {
                selectedColumns.add(feature.column());
            }
        }
        Set<String> trainedNames = new HashSet<>(columns.keySet());
        trainedNames.add(model.target());
        columns.values().forEach(feature -> match(feature, records.header(), trainedNames, blockRows));
        if (!columns.isEmpty() && absent.size() == columns.size()) {
            throw new InputException(records.name() + " has none of the model's columns, which are "
                    + Phrases.someQuoted(absent) + ". Check the file, or give --header-row or --delimiter.");
        }
    }

    /** Returns the number of rows in the current block. */
    int rows() {
        return rows;
    }

    void add(Row row) {
        for (NumberInput input : numbers.values()) {
            Content content = reader.read(row, input.position());
            if (content == Content.TEXT) {
                throw new InputException(StrayCells.problem(input.cells().name(), Cell.of(row, input.position())));
            }
            if (content == Content.NUMBER) {
                input.cells().add(rows, reader, row, input.position());
            }
        }
        for (LevelInput input : levels.values()) {
            if (reader.read(row, input.position()) != Content.GAP) {
                input.cells().add(rows, row, input.position());
            }
        }
        rows++;
    }

    /** Hands over the current block and starts another. */
    Matrix take() {
        marks.learnFrom(numbers.values().stream().map(NumberInput::cells).toList());
        double[] gaps = new double[rows];
        Arrays.fill(gaps, Double.NaN);
        double[][] columns = new double[features.size()][];
        for (int j = 0; j < columns.length; j++) {
            Feature feature = features.get(j);
            NumberInput number = feature.level().isEmpty() ? numbers.get(feature.column()) : null;
            LevelInput level = feature.level().isPresent() ? levels.get(feature.column()) : null;
            columns[j] = number != null
                    ? take(number.cells())
                    : level != null ? level.cells().indicator(feature, rows) : gaps;
        }
        levels.values().forEach(input -> input.cells().clear());
        rows = 0;
        return Matrix.wrapColumns(gaps.length, columns);
    }

    /** Returns a notice about the model's columns that the file lacks, prominent if one of them is selected. */
    List<Notice> noticesOnColumns() {
        if (absent.isEmpty()) {
            return List.of();
        }
        List<String> selected =
                absent.stream().filter(selectedColumns::contains).toList();
        String effect = selected.isEmpty()
                ? "None has a coefficient, but they would help to fill gaps."
                : "Predictions depend on " + Phrases.someQuoted(selected) + ", so their std_error is larger.";
        String message = "The table lacks " + Phrases.count(absent.size(), "column") + " of the model, filled like any"
                + " gap: " + Phrases.someQuoted(absent) + ". " + effect;
        return List.of(new Notice("absent-columns", message, !selected.isEmpty()));
    }

    /** Returns what the user should know about the cells read so far. */
    List<Notice> noticesOnCells() {
        List<Notice> notices = new ArrayList<>(marks.notices());
        Map<String, String> unseen = new LinkedHashMap<>();
        levels.forEach((column, input) -> input.cells().unseen().ifPresent(phrase -> unseen.put(column, phrase)));
        if (!unseen.isEmpty()) {
            notices.add(new Notice(
                    "unseen-levels",
                    "Levels that training did not have were filled like gaps in " + Phrases.some(unseen.values()) + ".",
                    unseen.keySet().stream().anyMatch(selectedColumns::contains)));
        }
        return notices;
    }

    /** If training had both T and t, the one must not stand in for the other. */
    private void match(Feature feature, Header header, Set<String> trainedNames, int blockRows) {
        String name = feature.column();
        OptionalInt found = header.find(name);
        String matched = found.isPresent() ? header.name(found.getAsInt()) : name;
        if (found.isEmpty() || (!matched.equals(name) && trainedNames.contains(matched))) {
            absent.add(name);
        } else if (feature.level().isEmpty()) {
            numbers.put(name, new NumberInput(found.getAsInt(), new NumberCells(matched, blockRows)));
        } else {
            levels.put(name, new LevelInput(found.getAsInt(), new LevelMatcher(feature, blockRows)));
        }
    }

    private double[] take(NumberCells cells) {
        cells.unitProblem().ifPresent(problem -> {
            throw new InputException(problem);
        });
        return cells.take(rows, marks.isComma(cells), reader.missing());
    }
}
