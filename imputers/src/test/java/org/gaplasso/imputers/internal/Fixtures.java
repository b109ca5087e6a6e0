package org.gaplasso.imputers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;

/** Synthetic tables and imputers by name, for the tests of every package. */
public final class Fixtures {
    public static final double GAP = Double.NaN;

    private Fixtures() {}

    public static Imputer imputer(String name, Map<String, ?> options) {
        ImputerFactory factory = ServiceLoader.load(ImputerFactory.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return factory.create(Options.of(factory.options(), options));
    }

    public static FittedImputer fit(String name, Map<String, ?> options, Matrix table) {
        return imputer(name, options).fit(table, PluginContext.of(1));
    }

    /** Returns a context with three threads that adds its notices to {@code heard}. */
    public static PluginContext listening(List<Notice> heard) {
        return new PluginContext() {
            @Override
            public long seed() {
                return 1;
            }

            @Override
            public Workers workers() {
                return Workers.of(3);
            }

            @Override
            public void notice(Notice notice) {
                heard.add(notice);
            }
        };
    }

    /** Returns standard normal columns of which every pair has the given correlation. */
    public static Matrix equicorrelated(int rows, int columns, double correlation, long seed) {
        Random random = new Random(seed);
        return Matrix.ofRows(new double[rows][columns]).mapRows(row -> {
            double shared = Math.sqrt(correlation) * random.nextGaussian();
            Arrays.setAll(row, j -> shared + Math.sqrt(1 - correlation) * random.nextGaussian());
        });
    }

    public static Matrix withGaps(Matrix table, double share) {
        Random random = new Random(7);
        return table.mapRows(row -> Arrays.setAll(row, j -> random.nextDouble() < share ? GAP : row[j]));
    }

    /** Returns the mean squared error of {@code imputer} over the gaps of {@code censored}. */
    public static double error(FittedImputer imputer, Matrix censored, Matrix truth) {
        double[] given = cells(censored);
        double[] filled = cells(imputer.fill(censored));
        double[] actual = cells(truth);
        return IntStream.range(0, given.length)
                .filter(k -> Double.isNaN(given[k]))
                .mapToDouble(k -> Math.pow(filled[k] - actual[k], 2))
                .average()
                .orElseThrow();
    }

    public static double[] cells(Matrix table) {
        return Arrays.stream(table.toRows()).flatMapToDouble(Arrays::stream).toArray();
    }
}
