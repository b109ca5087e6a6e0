package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Settings;
import org.gaplasso.io.internal.YamlDocuments;

/** The same synthetic rows for Spark and for one machine. Some lack a response, a weight or a group. */
record Twin(Planted planted, List<Object[]> rows) {
    static Twin of(int count) {
        Planted planted = new Planted(Planted.Design.AR1, 12, 7);
        int width = planted.width();
        Random random = new Random(count);
        List<Object[]> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Object[] cells = Arrays.copyOf(planted.cells(i), width + 3);
            cells[0] = cells[0] == null ? Double.NaN : (Double) cells[0] + 1000;
            cells[width - 1] = 4.0;
            cells[width] = i % 97 == 0 ? null : cells[width];
            cells[width + 1] = (double) random.nextInt(6);
            cells[width + 2] = i % 41 == 0 ? null : random.nextInt(count / 8);
            rows.add(cells);
        }
        return new Twin(planted, rows);
    }

    org.apache.spark.sql.Dataset<Row> spread(int partitions) {
        StructType schema = planted.schema().add("weight", DataTypes.DoubleType).add("site", DataTypes.IntegerType);
        return EmbeddedSpark.table(rows, schema, partitions);
    }

    GapLasso estimator(String yaml) {
        return new GapLasso()
                .setConfiguration(yaml)
                .setLabelCol("y")
                .setInputCols(planted.names().toArray(String[]::new));
    }

    Dataset local() {
        double[][] columns =
                IntStream.range(0, planted.width()).mapToObj(this::column).toArray(double[][]::new);
        List<Feature> features = planted.names().stream().map(Feature::numeric).toList();
        return Dataset.of(features, Matrix.wrapColumns(rows.size(), columns), "y", column(planted.width()));
    }

    Dataset localWithWeightsAndGroups() {
        double[] sites = column(planted.width() + 2);
        int[] labels = new int[sites.length];
        Arrays.setAll(labels, i -> Double.isNaN(sites[i]) ? -1 - i : (int) sites[i]);
        return local().withWeights(column(planted.width() + 1)).withGroups(labels);
    }

    static Result fitLocally(String yaml, Dataset data) {
        return Pipeline.builder()
                .configuration(Settings.of(YamlDocuments.parse(yaml, "test")))
                .build()
                .fit(data);
    }

    static void assertSameModel(Model actual, Model expected) {
        assertSameModel(actual, expected, 1e-8);
    }

    static void assertSameModel(Model actual, Model expected, double tolerance) {
        assertThat(actual.selected()).isNotEmpty().isEqualTo(expected.selected());
        assertThat(actual.intercept()).isCloseTo(expected.intercept(), within(tolerance));
        expected.coefficients()
                .forEach((name, value) ->
                        assertThat(actual.coefficients().get(name)).as(name).isCloseTo(value, within(tolerance)));
    }

    private double[] column(int position) {
        return rows.stream()
                .mapToDouble(row -> row[position] instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
    }
}
