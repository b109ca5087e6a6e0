package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gaplasso.Model;
import org.gaplasso.Model.Prediction;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.model.LinearModel;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Row;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/** Turns the rates of a model that was trained with an exposure into counts over the exposures of the rows to predict. */
final class Exposures {
    private final Model model;
    private final String file;
    private final Optional<String> column;
    private final @Nullable NumberInput input;
    private final DecimalMarks marks;
    private final long[] lines;
    private int rows;
    private long gaps;

    Exposures(Model model, Records records, Options settings, int blockRows) {
        this.model = model;
        file = records.name();
        column = DataSettings.of(model.configuration()).find(DataSettings.EXPOSURE);
        marks = new DecimalMarks(settings, records.delimiter());
        lines = new long[blockRows];
        OptionalInt found = column.map(records.header()::find).orElse(OptionalInt.empty());
        input = found.isEmpty()
                ? null
                : new NumberInput(
                        Feature.numeric(column.orElseThrow()),
                        records.header(),
                        found.getAsInt(),
                        new CellReader(settings, records.header()),
                        true,
                        blockRows);
    }

    void add(Row row) {
        if (input != null) {
            input.add(rows, row);
            lines[rows++] = row.line();
        }
    }

    /** Predicts the rows added since the last call. A row without an exposure gets no prediction. */
    List<Prediction> predict(Matrix features) {
        if (input == null || !(model instanceof LinearModel linear)) {
            return model.predict(features);
        }
        double[] exposures = input.take(Arrays.copyOf(lines, rows), marks).values();
        double[] offsets = Arrays.stream(exposures)
                .map(exposure -> exposure > 0 ? Math.log(exposure) : 0)
                .toArray();
        List<Prediction> counts = new ArrayList<>(linear.predict(features, offsets));
        for (int i = 0; i < rows; i++) {
            if (exposures[i] < 0) {
                throw new InputException(file + ", line " + lines[i] + ", column " + quote(column.orElseThrow())
                        + ": the exposure " + CsvOutput.digits(exposures[i]) + " is negative. Correct the cell.");
            }
            if (!(exposures[i] > 0)) {
                counts.set(i, new Prediction(exposures[i], exposures[i]));
                gaps += Double.isNaN(exposures[i]) ? 1 : 0;
            }
        }
        rows = 0;
        return counts;
    }

    Optional<Notice> notice() {
        if (input == null) {
            return column.map(name -> Notice.warning(
                    "absent-exposure",
                    "The table lacks the exposure " + quote(name) + ", so each prediction is a rate: the count for an"
                            + " exposure of 1."));
        }
        return column.filter(name -> gaps > 0)
                .map(name -> Notice.warning(
                        "absent-exposure",
                        "The exposure " + quote(name) + " is missing in " + Phrases.count(gaps, "row")
                                + ", whose prediction is left empty."));
    }
}
