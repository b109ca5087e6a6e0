package org.gaplasso.spark;

import com.google.common.util.concurrent.Futures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** One Spark for all tests of a JVM, on the loopback interface. A task may fail once. */
final class EmbeddedSpark {
    static final SparkSession SESSION = SparkSession.builder()
            .master("local[2,2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            // The stricter of the two: SparkSubmitIT runs with the default.
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
    static final JavaSparkContext CONTEXT = JavaSparkContext.fromSparkContext(SESSION.sparkContext());

    private EmbeddedSpark() {}

    /** Spreads rows, in order, over the partitions. If there are several, every third is empty, the last among them. */
    static Dataset<Row> table(List<Object[]> rows, StructType schema, int partitions) {
        int[] used = IntStream.range(0, partitions)
                .filter(partition -> partition == 0 || (partitions - 1 - partition) % 3 != 0)
                .toArray();
        List<List<Object[]>> slices = new ArrayList<>();
        IntStream.range(0, partitions).forEach(partition -> slices.add(new ArrayList<>()));
        for (int i = 0; i < rows.size(); i++) {
            slices.get(used[i * used.length / rows.size()]).add(rows.get(i));
        }
        JavaRDD<Row> spread =
                CONTEXT.parallelize(slices, partitions).flatMap(List::iterator).map(RowFactory::create);
        return SESSION.createDataFrame(spread, schema);
    }

    static Dataset<Row> table(String schema, Object[]... rows) {
        return table(List.of(rows), StructType.fromDDL(schema), 4);
    }

    static Object[] row(Object... cells) {
        return cells;
    }

    /** Returns how many jobs {@code work} starts. */
    static int jobs(Runnable work) {
        int before = lastJob();
        work.run();
        return lastJob() - before - 1;
    }

    private static int lastJob() {
        var marker = CONTEXT.parallelize(List.of(1), 1).countAsync();
        Futures.getUnchecked(marker);
        return marker.jobIds().get(0);
    }
}
