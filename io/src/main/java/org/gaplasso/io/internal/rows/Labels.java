package org.gaplasso.io.internal.rows;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.spi.TableReader;

/** The labels that a file gives its columns and their codes, and which columns are read by the latter. Immutable. */
public final class Labels {
    private final List<TableReader.Column> columns;
    private final Map<Integer, Map<String, String>> inUse;

    Labels(List<TableReader.Column> columns) {
        this(columns, Map.of());
    }

    private Labels(List<TableReader.Column> columns, Map<Integer, Map<String, String>> inUse) {
        this.columns = columns;
        this.inUse = inUse;
    }

    /** Returns what the file says that a column means, unless that only repeats its name. */
    public Optional<String> description(int column) {
        return column >= columns.size()
                ? Optional.empty()
                : Optional.of(Words.tidy(columns.get(column).label().strip()))
                        .filter(label -> !label.isEmpty()
                                && !label.equals(columns.get(column).name()));
    }

    /** Returns a column's value labels, by their codes as a row spells them. A blank label is none. */
    public Map<String, String> ofCodes(int column) {
        Map<String, String> labels = new HashMap<>();
        if (column < columns.size()) {
            columns.get(column).valueLabels().forEach((code, label) -> {
                if (!label.isBlank()) {
                    labels.put(
                            code instanceof Number number
                                    ? CsvOutput.digits(number.doubleValue())
                                    : code.toString().strip(),
                            label.strip());
                }
            });
        }
        return labels;
    }

    /** Returns these labels with those of the given columns in place of their codes. */
    public Labels using(Collection<Integer> chosen) {
        Map<Integer, Map<String, String>> used = new HashMap<>();
        chosen.forEach(column -> used.put(column, ofCodes(column)));
        return new Labels(columns, used);
    }

    public boolean areUsedFor(int column) {
        return inUse.containsKey(column);
    }

    /** Returns the row with labels for its codes. A code that the user declared missing stays, and so is a gap. */
    Row replaceCodes(Row row, CellReader reader) {
        if (inUse.isEmpty()) {
            return row;
        }
        Row labelled = row.copy();
        labelled.clear(row.line());
        for (int cell = 0; cell < row.size(); cell++) {
            Map<String, String> labels = inUse.get(cell);
            String label = labels == null || reader.isDeclaredGap(row, cell) ? null : labels.get(row.text(cell));
            if (label == null) {
                labelled.add(row.chars(), row.start(cell), row.end(cell), row.form(cell));
            } else {
                labelled.add(label, Row.Form.QUOTED);
            }
        }
        return labelled;
    }
}
