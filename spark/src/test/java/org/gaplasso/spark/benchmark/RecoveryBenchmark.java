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
import org.apache.spark.ml.classification.LogisticRegression;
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
import org.apache.spark.sql.functions;
import org.gaplasso.spark.GapLasso;
import org.gaplasso.spark.GapLassoModel;
import org.gaplasso.spark.Planted;

/**
 * Recovers a planted support from synthetic Parquet tables larger than the heap, with the default pipeline and with
 * MLlib's mean imputer and Lasso. Arguments: the folder for the tables, their rows, the families and the designs.
 */
public final class RecoveryBenchmark {
    private static final int WIDTH = 50;
    private static final int FILES = 8;
    /** MLlib has no way to choose λ for recovery, so it gets a row for each of these. */
    private static final double[] LAMBDAS = {0.1, 0.03, 0.01};

    private static final double[] LOGISTIC_LAMBDAS = {0.03, 0.01, 0.003};

    private final boolean logistic;
    private final Planted planted;
    private final Dataset<Row> table;

    private RecoveryBenchmark(Planted planted, Dataset<Row> table, boolean logistic) {
        this.logistic = logistic;
        this.planted = planted;
        this.table = table;
    }

    public static void main(String[] arguments) throws IOException {
        long rows = Long.parseLong(arguments[1]);
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            Map<Planted, Path> tables = new LinkedHashMap<>();
            for (String name : arguments[3].split(",", -1)) {
                Planted.Design design = Planted.Design.valueOf(name.toUpperCase(Locale.ROOT));
                Planted planted = new Planted(design, WIDTH, 1);
                Path folder = Path.of(arguments[0], design + "-" + rows);
                if (!Files.exists(folder.resolve("_SUCCESS"))) {
                    write(spark, planted, rows, folder);
                }
                tables.put(planted, folder);
            }
            for (String family : arguments[2].split(",", -1)) {
                tables.forEach((planted, folder) -> compare(spark, planted, rows, folder, family));
            }
        }
    }

    private static void compare(SparkSession spark, Planted planted, long rows, Path folder, String family) {
        System.out.printf(
                Locale.ROOT,
                "%n%s, %s: %,d rows of %d features, %,d MB of Parquet, %,d MB of heap%n",
                family,
                planted.design(),
                rows,
                WIDTH,
                FileUtils.sizeOfDirectory(folder.toFile()) >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
        Dataset<Row> table = spark.read().parquet(folder.toString());
        boolean logistic = family.equals("binomial");
        if (logistic) {
            // The number becomes the log odds. A hash of it draws the same event in every reading.
            table = table.withColumn(
                    "y", functions.expr("double(pmod(xxhash64(y), 1000000) / 1e6 < 1 / (1 + exp(-y)))"));
        }
        RecoveryBenchmark benchmark = new RecoveryBenchmark(planted, table, logistic);
        benchmark.gaplasso();
        benchmark.mllib();
    }

    static void write(SparkSession spark, Planted planted, long rows, Path folder) {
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
        Cost start = Cost.now();
        GapLassoModel fitted = new GapLasso()
                .setLabelCol("y")
                .setFamily(logistic ? "binomial" : "gaussian")
                .fit(table);
        report(
                "gaplasso, default pipeline",
                Cost.now().minus(start),
                fitted.model().selected());
    }

    /** The imputer is fitted once, and each row's time is that of all work so far. */
    private void mllib() {
        String[] names = planted.names().toArray(String[]::new);
        Cost start = Cost.now();
        ImputerModel imputer =
                new Imputer().setInputCols(names).setOutputCols(names).fit(table);
        Dataset<Row> assembled = new VectorAssembler()
                .setInputCols(names)
                .setOutputCol("features")
                .transform(imputer.transform(table));
        for (double lambda : logistic ? LOGISTIC_LAMBDAS : LAMBDAS) {
            List<String> selected = Arrays.stream(
                            lasso(assembled, lambda).toSparse().indices())
                    .mapToObj(j -> names[j])
                    .toList();
            report("MLlib, up to regParam " + lambda, Cost.now().minus(start), selected);
        }
    }

    private Vector lasso(Dataset<Row> assembled, double lambda) {
        return logistic
                ? new LogisticRegression()
                        .setLabelCol("y")
                        .setElasticNetParam(1)
                        .setRegParam(lambda)
                        .fit(assembled)
                        .coefficients()
                : new LinearRegression()
                        .setLabelCol("y")
                        .setElasticNetParam(1)
                        .setRegParam(lambda)
                        .fit(assembled)
                        .coefficients();
    }

    /** In nanoseconds. */
    private record Cost(long wall, long cpu) {
        static Cost now() {
            return new Cost(
                    System.nanoTime(),
                    ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .toNanos());
        }

        Cost minus(Cost earlier) {
            return new Cost(wall - earlier.wall, cpu - earlier.cpu);
        }
    }

    private void report(String method, Cost cost, List<String> selected) {
        List<String> support = planted.support();
        long found = selected.stream().filter(support::contains).count();
        System.out.printf(
                Locale.ROOT,
                "  %-28s %6.1f s   CPU %6.1f s   F1 %.2f   found %d of %d   false %d%n",
                method,
                cost.wall / 1e9,
                cost.cpu / 1e9,
                2.0 * found / (selected.size() + support.size()),
                found,
                support.size(),
                selected.size() - found);
    }
}
