package org.gaplasso.spark.internal.submit;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.csv.Delimiters;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/** Opens Parquet or CSV files as a DataFrame. CSV cells stay text, so that no pass is spent on guessing their types. */
record TableFiles(String path, Format format) {
    enum Format {
        PARQUET,
        CSV
    }

    private static final Pattern TEXT_NAME = Pattern.compile("(?i).*\\.(csv|tsv|txt)(\\.gz|\\.bz2)?/?");
    private static final Pattern TAB_NAME = Pattern.compile("(?i).*\\.tsv(\\.gz|\\.bz2)?/?");

    static TableFiles of(String path, @Nullable Format given) {
        Format byName = TEXT_NAME.matcher(path).matches() ? Format.CSV : Format.PARQUET;
        return new TableFiles(path, given == null ? byName : given);
    }

    Dataset<Row> open(SparkSession spark, Options settings) {
        if (format == Format.PARQUET) {
            // Otherwise a column that the first file lacks would go unseen.
            return spark.read().option("mergeSchema", true).parquet(path);
        }
        if (settings.find(DataSettings.HEADER_ROW).orElse(1) != 1
                || Set.of("comma", ",")
                        .contains(settings.find(DataSettings.DECIMAL).orElse("point"))) {
            throw new InputException(path + ": on Spark a CSV file must have its names in the first line and decimal"
                    + " points. Convert it, and remove data.header-row and data.decimal.");
        }
        String delimiter = settings.find(DataSettings.DELIMITER)
                .orElse(TAB_NAME.matcher(path).matches() ? "tab" : "comma");
        return spark.read()
                .option("header", true)
                .option("sep", String.valueOf(Delimiters.named(delimiter)))
                .option("encoding", settings.find(DataSettings.ENCODING).orElse("UTF-8"))
                .option("escape", "\"")
                // These three make a ragged row, or a file with other names, an error and not a row of gaps.
                .option("mode", "FAILFAST")
                .option("columnPruning", false)
                .option("enforceSchema", false)
                .csv(path);
    }

    /** Returns the failure in the user's terms if Spark could not find or read the files. */
    Optional<InputException> explain(Exception failure) {
        List<Throwable> causes = Throwables.getCausalChain(failure);
        if (hasCondition(causes, "PATH_NOT_FOUND")) {
            return Optional.of(
                    new InputException("There is no file " + path + ". Check the name and the folder.", failure));
        }
        if (hasCondition(causes, "FAILED_READ_FILE", "CANNOT_READ_FILE", "CANNOT_MERGE", "UNABLE_TO_INFER_SCHEMA")) {
            String reason = String.valueOf(Throwables.getRootCause(failure).getMessage());
            return Optional.of(new InputException(
                    path + " cannot be read as " + format.name().toLowerCase(Locale.ROOT) + ": " + reason
                            + "\nCorrect the file, or name its format with --format.",
                    failure));
        }
        return Optional.empty();
    }

    private static boolean hasCondition(List<Throwable> causes, String... prefixes) {
        return causes.stream()
                .filter(SparkThrowable.class::isInstance)
                .map(cause -> String.valueOf(((SparkThrowable) cause).getCondition()))
                .anyMatch(condition -> Arrays.stream(prefixes).anyMatch(condition::startsWith));
    }
}
