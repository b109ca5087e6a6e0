package org.gaplasso.spark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.ml.feature.Imputer;
import org.apache.spark.ml.feature.ImputerModel;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.spark.GapLasso;
import org.gaplasso.spark.GapLassoModel;
import org.gaplasso.spark.Planted;

/**
 * Recovers a planted support from synthetic Parquet tables larger than the heap, with the default pipeline and with
 * MLlib's mean imputer and Lasso. Arguments: the folder for the tables, and their rows.
 */
public final class RecoveryBenchmark {
    private static final int WIDTH = 50;
    private static final int FILES = 8;
    /** MLlib has no way to choose λ for recovery, so it gets a row for each of these. */
    private static final double[] LAMBDAS = {0.1, 0.03, 0.01};

    private final Planted planted;
    private final Dataset<Row> table;

    private RecoveryBenchmark(Planted planted, Dataset<Row> table) {
        this.planted = planted;
        this.table = table;
    }

    public static void main(String[] arguments) throws IOException {
        long rows = Long.parseLong(arguments[1]);
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            Map<Planted, Path> tables = new LinkedHashMap<>();
            for (Planted.Design design : Planted.Design.values()) {
                Planted planted = new Planted(design, WIDTH, 1);
                Path folder = Path.of(arguments[0], design + "-" + rows);
                if (!Files.exists(folder.resolve("_SUCCESS"))) {
                    write(spark, planted, rows, folder);
                }
                tables.put(planted, folder);
            }
            tables.forEach((planted, folder) -> compare(spark, planted, rows, folder));
        }
    }

    private static void compare(SparkSession spark, Planted planted, long rows, Path folder) {
        System.out.printf(
                Locale.ROOT,
                "%n%s: %,d rows of %d features, %,d MB of Parquet, %,d MB of heap%n",
                planted.design(),
                rows,
                WIDTH,
                FileUtils.sizeOfDirectory(folder.toFile()) >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
        RecoveryBenchmark benchmark =
                new RecoveryBenchmark(planted, spark.read().parquet(folder.toString()));
        benchmark.gaplasso();
        benchmark.mllib();
    }

    private static void write(SparkSession spark, Planted planted, long rows, Path folder) {
        MapFunction<Long, Row> row = position -> RowFactory.create(planted.cells(position));
        spark.range(0, rows, 1, FILES)
                .map(row, Encoders.row(planted.schema()))
                .write()
                .mode("overwrite")
                .option("parquet.block.size", 16 << 20)
                .option("parquet.enable.dictionary", false)
                .parquet(folder.toString());
    }

    private void gaplasso() {
        long start = System.nanoTime();
        GapLassoModel fitted = new GapLasso().setLabelCol("y").fit(table);
        report(
                "gaplasso, default pipeline",
                System.nanoTime() - start,
                fitted.model().selected());
    }

    /** Each row's time is that of the imputer and one regression. */
    private void mllib() {
        String[] names = planted.names().toArray(String[]::new);
        long start = System.nanoTime();
        ImputerModel imputer =
                new Imputer().setInputCols(names).setOutputCols(names).fit(table);
        Dataset<Row> assembled = new VectorAssembler()
                .setInputCols(names)
                .setOutputCol("features")
                .transform(imputer.transform(table));
        long imputing = System.nanoTime() - start;
        for (double lambda : LAMBDAS) {
            start = System.nanoTime();
            Vector coefficients = new LinearRegression()
                    .setLabelCol("y")
                    .setElasticNetParam(1)
                    .setRegParam(lambda)
                    .fit(assembled)
                    .coefficients();
            List<String> selected = Arrays.stream(coefficients.toSparse().indices())
                    .mapToObj(j -> names[j])
                    .toList();
            report("MLlib, regParam " + lambda, imputing + System.nanoTime() - start, selected);
        }
    }

    private void report(String method, long nanos, List<String> selected) {
        List<String> support = planted.support();
        long found = selected.stream().filter(support::contains).count();
        System.out.printf(
                Locale.ROOT,
                "  %-28s %6.1f s   F1 %.2f   found %d of %d   false %d%n",
                method,
                nanos / 1e9,
                2.0 * found / (selected.size() + support.size()),
                found,
                support.size(),
                selected.size() - found);
    }
}
