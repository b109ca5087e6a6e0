package org.gaplasso.spark.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.spark.GapLasso;
import org.gaplasso.spark.Planted;

/**
 * Measures the driver's live heap during a fit, by collecting its garbage again and again. The executors must have JVMs of
 * their own. Arguments: a folder for the synthetic table, its rows, its features and the imputer.
 */
public final class DriverMemory {
    private static final int PAUSE_MILLIS = 1000;

    private DriverMemory() {}

    public static void main(String[] arguments) throws IOException {
        long rows = Long.parseLong(arguments[1]);
        int width = Integer.parseInt(arguments[2]);
        Path folder = Path.of(arguments[0], "memory").toAbsolutePath();
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            RecoveryBenchmark.write(spark, new Planted(Planted.Design.AR1, width, 1), rows, folder);
            Dataset<Row> table = spark.read().parquet(folder.toString());
            long before = live();
            AtomicLong peak = new AtomicLong();
            var watching = watcher.scheduleWithFixedDelay(
                    () -> peak.accumulateAndGet(live(), Math::max), 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
            new GapLasso()
                    .setLabelCol("y")
                    .setConfiguration("imputer: " + arguments[3])
                    .fit(table);
            watching.cancel(false);
            System.out.printf(
                    Locale.ROOT,
                    "%,d rows of %d features, imputer %s: %d MB before the fit, %d MB at its peak%n",
                    rows,
                    width,
                    arguments[3],
                    before >> 20,
                    peak.get() >> 20);
        } finally {
            watcher.shutdown();
        }
    }

    private static long live() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
