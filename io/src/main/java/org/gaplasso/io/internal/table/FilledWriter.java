package org.gaplasso.io.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.io.internal.rows.Survey;

/** Writes a table with its gaps filled. It reads the file a second time for the text of the observed cells. */
final class FilledWriter {
    private final TableFile file;
    private final List<TypedColumn> columns;
    private final CellReader reader;

    FilledWriter(TableFile file, List<TypedColumn> columns) {
        this.file = file;
        this.columns = columns;
        this.reader = new CellReader(file.settings());
    }

    void write(Pipeline pipeline, List<Feature> features, Matrix values, Appendable out) {
        List<String> names = features.stream().map(Feature::name).toList();
        Matrix filled = pipeline.impute(names, file.hasEmptyRows() ? withRowOfGaps(values) : values);
        if (!Survey.sha256(file.source()).equals(file.sha256())) {
            throw changed();
        }
        CsvOutput csv = new CsvOutput(out);
        try (Records records = file.reopen()) {
            csv.row(columns.stream()
                    .map(column -> file.header().written(column.position()))
                    .toList());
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
        } catch (IOException e) {
            throw FileProblems.unreadable(file.name(), e);
        }
    }

    /** Writes the row that has {@code index} in the columns; an empty row has a negative one. */
    private void writeRow(Row row, double[] filled, int index, CsvOutput csv) {
        int feature = 0;
        for (TypedColumn column : columns) {
            Levels levels = column.levels();
            if (column.isFeature() && levels != null) {
                boolean gap = index < 0 || levels.codes()[index] == TextCells.GAP;
                csv.text(gap ? levels.likeliest(filled, feature) : row.text(column.position()));
                feature += levels.featureCount();
            } else if (column.isFeature()) {
                writeNumber(row, column.position(), filled[feature++], csv);
            } else if (column.numbers() != null && index >= 0 && !column.isLeftOut()) {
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
        double[][] columns = new double[values.columns()][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = Arrays.copyOf(values.column(j), values.rows() + 1);
            columns[j][values.rows()] = Double.NaN;
        }
        return Matrix.wrapColumns(values.rows() + 1, columns);
    }

    private InputException changed() {
        return new InputException(file.name() + " has changed since it was read. Read it again.");
    }
}
