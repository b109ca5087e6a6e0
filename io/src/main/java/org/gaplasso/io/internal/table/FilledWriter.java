package org.gaplasso.io.internal.table;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.io.internal.rows.Survey;
import org.jspecify.annotations.Nullable;

/** Writes a table with its gaps filled. It reads the file a second time for the text of the observed cells. */
final class FilledWriter {
    private static final List<String> LONG_FORM = List.of(".imp", ".id");
    private static final String GAP = "NA";

    private final TableFile file;
    private final List<TypedColumn> columns;
    private final CellReader reader;
    private final Map<Integer, ColumnDomain> domains = new HashMap<>();

    FilledWriter(TableFile file, List<TypedColumn> columns) {
        this.file = file;
        this.columns = columns;
        this.reader = new CellReader(file.settings(), file.header());
        for (TypedColumn column : columns) {
            if (column.kind() == Kind.NUMBER && column.amounts() != null) {
                domains.put(column.position(), new ColumnDomain(column.amounts()));
            }
        }
    }

    void write(Pipeline pipeline, List<Feature> features, Matrix values, Appendable out) {
        List<String> names = features.stream().map(Feature::name).toList();
        Matrix filled = pipeline.impute(names, file.hasEmptyRows() ? withRowOfGaps(values) : values);
        requireUnchanged();
        CsvOutput csv = new CsvOutput(out);
        try (Records records = file.reopen()) {
            csv.row(columns.stream()
                    .map(column -> file.header().written(column.position()))
                    .toList());
            records.rowsAbove().forEach(row -> copy(row, csv));
            for (int index = 0; index <= values.rows(); index++) {
                Row row = records.next();
                if ((row == null) != (index == values.rows())) {
                    throw changed();
                }
                for (int k = 0; k < records.emptyRowsPassed(); k++) {
                    writeRow(records.emptyRow(), filled.row(values.rows()), -1, csv);
                }
                if (row != null) {
                    writeRow(row, filled.row(index), index, csv);
                }
            }
            records.rowsBelow().forEach(row -> copy(row, csv));
        } catch (IOException e) {
            throw FileProblems.unreadable(file.name(), e);
        }
    }

    /** Writes the table with its gaps, and then each copy, in mice's long form. */
    void writeDraws(Pipeline pipeline, int count, List<Feature> features, Matrix values, Appendable out) {
        List<String> names = columns.stream().map(TypedColumn::name).toList();
        if (!Collections.disjoint(names, LONG_FORM)) {
            throw new InputException(
                    file.name() + " already has a column .imp or .id, which the copies need. Rename it.");
        }
        List<Matrix> copies = pipeline.draw(features.stream().map(Feature::name).toList(), values, count);
        requireUnchanged();
        CsvOutput csv = new CsvOutput(out);
        csv.row(Stream.concat(LONG_FORM.stream(), names.stream()).toList());
        for (int copy = 0; copy <= count; copy++) {
            try (Records records = file.reopen()) {
                for (int index = 0; index < values.rows(); index++) {
                    Row row = records.next();
                    if (row == null) {
                        throw changed();
                    }
                    csv.text(Integer.toString(copy));
                    csv.text(Integer.toString(index + 1));
                    writeRow(row, copy == 0 ? null : copies.get(copy - 1).row(index), index, csv);
                }
            } catch (IOException e) {
                throw FileProblems.unreadable(file.name(), e);
            }
        }
    }

    private void requireUnchanged() {
        if (!Survey.sha256(file.source()).equals(file.sha256())) {
            throw changed();
        }
    }

    /** Writes a row that is no data as it is. A note that delimiters cut into more cells than fit is one cell again. */
    private void copy(Row row, CsvOutput csv) {
        List<String> cells = IntStream.range(0, row.size())
                .mapToObj(row::text)
                .filter(text -> !text.isEmpty())
                .toList();
        List<String> kept =
                columns.stream().map(column -> row.text(column.position())).toList();
        boolean fits = kept.stream().filter(text -> !text.isEmpty()).count() == cells.size();
        for (int k = 0; k < kept.size(); k++) {
            csv.text(fits ? kept.get(k) : k == 0 ? String.join(", ", cells) : "");
        }
        csv.endRow();
    }

    /** Writes the row that has {@code index} in the columns; an empty row has a negative one. Without fills, its gaps stay. */
    private void writeRow(Row row, double @Nullable [] filled, int index, CsvOutput csv) {
        int feature = 0;
        for (TypedColumn column : columns) {
            Levels levels = column.levels();
            if (column.isFeature() && levels != null) {
                boolean gap = index < 0 || levels.codes()[index] == TextCells.GAP;
                csv.text(!gap ? row.text(column.position()) : filled == null ? GAP : levels.likeliest(filled, feature));
                feature += levels.featureCount();
            } else if (column.isFeature()) {
                double value = index < 0 ? Double.NaN : Objects.requireNonNull(column.numbers())[index];
                if (!Double.isNaN(value)) {
                    writeNumber(row, column.position(), value, csv);
                } else if (filled == null) {
                    csv.text(GAP);
                } else {
                    csv.number(Objects.requireNonNull(domains.get(column.position()))
                            .nearest(filled[feature], index));
                }
                feature++;
            } else if (column.numbers() != null
                    && index >= 0
                    && !column.isLeftOut()
                    && (column.limits() == null || !column.limits().has(index))) {
                writeNumber(row, column.position(), column.numbers()[index], csv);
            } else {
                csv.text(row.text(column.position()));
            }
        }
        csv.endRow();
    }

    /** A plain number keeps its spelling. Any other is rewritten, so that it matches the filled cells around it. */
    private void writeNumber(Row row, int position, double value, CsvOutput csv) {
        String text = row.text(position);
        if (reader.read(row, position) == Content.NUMBER && reader.number().value() == value && isPlain(text)) {
            csv.text(text);
        } else {
            csv.number(value);
        }
    }

    private static boolean isPlain(String number) {
        for (int i = 0; i < number.length(); i++) {
            if ("0123456789.-+eE".indexOf(number.charAt(i)) < 0) {
                return false;
            }
        }
        return number.indexOf('.') == number.lastIndexOf('.');
    }

    private static Matrix withRowOfGaps(Matrix values) {
        Matrix cells = longer(values, values::get);
        return values.hasLimits()
                ? cells.withLimits(longer(values, values::lowerLimit), longer(values, values::upperLimit))
                : cells;
    }

    /** Returns a matrix like {@code shape} with a row of NaN below it, and NaN for anything infinite. */
    private static Matrix longer(Matrix shape, ToDoubleBiFunction<Integer, Integer> cell) {
        double[][] columns = new double[shape.columns()][shape.rows() + 1];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i <= shape.rows(); i++) {
                double value = i < shape.rows() ? cell.applyAsDouble(i, j) : Double.NaN;
                columns[j][i] = Double.isFinite(value) ? value : Double.NaN;
            }
        }
        return Matrix.wrapColumns(shape.rows() + 1, columns);
    }

    private InputException changed() {
        return new InputException(file.name() + " has changed since it was read. Read it again.");
    }
}
