package com.example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;

/** An outsider's imputer, in which nothing is serializable. It fills with the middle of each column's range. */
public final class MidrangeFactory implements ImputerFactory {
    public static final AtomicInteger STUMBLES = new AtomicInteger();

    private static final Option<String> VISITS =
            Option.text("visits", "A folder in which each process that fills rows leaves a file.");
    private static final Option<Integer> FAILURES = Option.integer(
                    "failures", 0, 9, "How many attempts of each task on the first partition fail.")
            .withDefault(0);

    @Override
    public String name() {
        return "midrange";
    }

    @Override
    public String description() {
        return "Fills with the middle of each column's range.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VISITS, FAILURES);
    }

    @Override
    public Imputer create(Options options) {
        return new Imputer() {
            @Override
            public FittedImputer fit(Matrix features, PluginContext context) {
                double[] middles = new double[features.columns()];
                Arrays.setAll(middles, j -> middle(features.column(j)));
                return new Fill(middles, options);
            }

            @Override
            public FittedImputer restore(ImputerState state, int columns) {
                return new Fill(state.array("middles", columns), options);
            }
        };
    }

    private static double middle(double[] column) {
        DoubleSummaryStatistics seen =
                Arrays.stream(column).filter(Double::isFinite).summaryStatistics();
        return seen.getCount() == 0 ? 0 : (seen.getMin() + seen.getMax()) / 2;
    }

    private record Fill(double[] middles, Options options) implements FittedImputer {
        @Override
        public Matrix fill(Matrix rows) {
            stumble();
            options.find(VISITS).ifPresent(Fill::visit);
            return rows.mapRows(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? middles[j] : row[j]));
        }

        @Override
        public Optional<double[]> variance(Matrix rows, double[] coefficients) {
            stumble();
            return Optional.of(Arrays.stream(rows.toRows())
                    .mapToDouble(row -> IntStream.range(0, row.length)
                            .filter(j -> Double.isNaN(row[j]))
                            .mapToDouble(j -> coefficients[j] * coefficients[j])
                            .sum())
                    .toArray());
        }

        @Override
        public ImputerState save() {
            return ImputerState.empty().with("middles", middles);
        }

        private void stumble() {
            TaskContext task = TaskContext.get();
            if (task != null && task.partitionId() == 0 && task.attemptNumber() < options.get(FAILURES)) {
                STUMBLES.incrementAndGet();
                throw new IllegalStateException("stumbled");
            }
        }

        private static void visit(String folder) {
            try {
                Files.writeString(
                        Path.of(folder, Long.toString(ProcessHandle.current().pid())), "");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
