package org.gaplasso.spark;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.spark.internal.submit.FitCommand;

/** The main class for {@code spark-submit}: fits Parquet or CSV, and writes {@code result.json} and {@code model.json}. */
public final class Main {
    private Main() {}

    /** Runs the command that {@code --help} describes. It exits with 2 for bad input, and with 1 for any other failure. */
    public static void main(String[] arguments) {
        int code = FitCommand.run(
                () -> SparkSession.builder().getOrCreate(),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                arguments);
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
        // YARN takes any call of exit for a failure.
        if (code != 0) {
            System.exit(code);
        }
    }
}
