package org.gaplasso.spark.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.gaplasso.Model;
import org.gaplasso.Model.Prediction;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.model.LinearModel;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.io.internal.table.LevelNames;

/** Predicts rows of a DataFrame. A level that the model has not seen is a gap. Use one for each task. */
public final class ModelInput {
    private final Model model;
    private final int exposure;
    private final FeatureColumns columns;
    private final Cells cells;
    private final List<ToDoubleFunction<Row>> readers = new ArrayList<>();

    /** Takes the {@link #exposure} column's position. */
    public ModelInput(Model model, FeatureColumns columns, int exposure) {
        this.model = model;
        this.exposure = exposure;
        this.columns = columns;
        this.cells = new Cells(DataSettings.of(model.configuration()).asMap());
        if (!columns.inVector()) {
            model.features().forEach(feature -> readers.add(reader(feature)));
        }
    }

    /** Returns the position of the column that the model's counts were taken over; −1 if the table or the model has none. */
    public static int exposure(Model model, Schema schema) {
        return exposureName(model)
                .filter(schema.names()::contains)
                .map(name -> schema.readable(List.of(name), "the exposure")[0])
                .orElse(-1);
    }

    /** A count is predicted over its row's exposure, and is NaN if that is missing. */
    public List<Prediction> predict(List<Row> rows) {
        Matrix features = Matrix.ofRows(rows.stream().map(this::read).toArray(double[][]::new));
        requireLogarithms(features);
        if (exposure < 0 || !(model instanceof LinearModel linear)) {
            return model.predict(features);
        }
        String column = exposureName(model).orElseThrow();
        double[] sizes = rows.stream()
                .mapToDouble(row -> cells.number(row.get(exposure), column))
                .toArray();
        if (Arrays.stream(sizes).anyMatch(size -> size < 0)) {
            throw Cells.problem(column, "the exposure is negative. Correct it, or make it null.");
        }
        List<Prediction> counts = linear.predict(
                features,
                Arrays.stream(sizes).map(size -> size > 0 ? Math.log(size) : 0).toArray());
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> sizes[i] > 0 ? counts.get(i) : new Prediction(sizes[i], sizes[i]))
                .toList();
    }

    private static Optional<String> exposureName(Model model) {
        return DataSettings.of(model.configuration()).find(DataSettings.EXPOSURE);
    }

    private void requireLogarithms(Matrix features) {
        Set<String> selected = Set.copyOf(model.selected());
        for (int j = 0; j < features.columns(); j++) {
            String name = model.features().get(j).name();
            if (selected.contains(Terms.logOf(name))
                    && Arrays.stream(features.column(j)).anyMatch(value -> value <= 0)) {
                throw Cells.problem(name, "the value has no logarithm. Correct it, or make it null.");
            }
        }
    }

    private double[] read(Row row) {
        return columns.inVector()
                ? columns.vector(row, cells)
                : readers.stream()
                        .mapToDouble(reader -> reader.applyAsDouble(row))
                        .toArray();
    }

    private ToDoubleFunction<Row> reader(Feature feature) {
        int position = columns.positions()[columns.names().indexOf(feature.column())];
        if (feature.levels().isEmpty()) {
            return row -> cells.number(row.get(position), feature.column());
        }
        LevelNames levels = new LevelNames(feature.levels());
        int marked = feature.level().map(levels::find).orElse(LevelNames.UNKNOWN);
        return row -> {
            String label = cells.label(row.get(position));
            int level = label == null ? LevelNames.UNKNOWN : levels.find(label);
            if (level == LevelNames.UNKNOWN) {
                return Double.NaN;
            }
            return feature.isOrdinal() ? level + 1 : level == marked ? 1 : 0;
        };
    }
}
