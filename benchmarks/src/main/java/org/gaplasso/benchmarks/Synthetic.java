package org.gaplasso.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaplasso.spi.Family;

/**
 * Seeded rows of correlated standard Gaussian features. The signal comes from 20 evenly spaced features, whose coefficients
 * have random signs and sizes from 0.5 to 1.5. A numeric response adds standard Gaussian noise to it; any other is drawn at
 * the signal scaled to {@link Response#signal}.
 */
final class Synthetic {
    static final String EVENT = "event";

    private static final int TRUE_FEATURES = 20;

    /** Censoring at this rate cuts about a third of the times short. */
    private static final double CENSORING_RATE = 0.4;

    private final Recipe recipe;
    private final Shape shape;
    private final Family family;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] coefficients;
    private final double spread;

    Synthetic(Recipe recipe) {
        this.recipe = recipe;
        this.shape = recipe.shape();
        this.family = recipe.response().family();
        this.coefficients = new double[shape.features()];
        for (int k = 0; k < TRUE_FEATURES; k++) {
            coefficients[k * shape.features() / TRUE_FEATURES] =
                    random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
        }
        int[] support = IntStream.range(0, shape.features())
                .filter(j -> coefficients[j] != 0)
                .toArray();
        spread = Math.sqrt(IntStream.of(support)
                .mapToDouble(j -> coefficients[j]
                        * IntStream.of(support)
                                .mapToDouble(k -> coefficients[k] * recipe.correlation(j, k))
                                .sum())
                .sum());
    }

    /** Returns the complete columns, and after them the response and whether it is an event's time. */
    double[][] columns() {
        double[][] columns = new double[shape.features() + 2][shape.rows()];
        for (int i = 0; i < shape.rows(); i++) {
            double[] row = nextRow();
            for (int j = 0; j < row.length; j++) {
                columns[j][i] = row[j];
            }
        }
        return columns;
    }

    /** Writes the table to four decimals, with its gaps, and the response in column y. */
    void writeCsv(Path file) throws IOException {
        boolean timed = recipe.response() == Response.COX;
        try (Writer writer = Files.newBufferedWriter(file)) {
            for (int j = 1; j <= shape.features(); j++) {
                writer.write("x" + j + ",");
            }
            writer.write(timed ? "y," + EVENT + "\n" : "y\n");
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < shape.rows(); i++) {
                double[] row = nextRow();
                line.setLength(0);
                for (int j = 0; j < shape.features(); j++) {
                    if (random.nextDouble() >= recipe.missing()) {
                        appendNumber(row[j], line);
                    }
                    line.append(',');
                }
                appendNumber(row[shape.features()], line);
                line.append(timed ? "," + (int) row[shape.features() + 1] : "");
                writer.append(line.append('\n'));
            }
        }
    }

    private double[] nextRow() {
        int features = shape.features();
        double[] row = new double[features + 2];
        double carried = recipe.chained() ? recipe.correlation() : Math.sqrt(recipe.correlation());
        double own = Math.sqrt(1 - carried * carried);
        double source = random.nextGaussian();
        double noise = random.nextGaussian();
        double signal = 0;
        for (int j = 0; j < features; j++) {
            row[j] = carried * source + own * random.nextGaussian();
            source = recipe.chained() ? row[j] : source;
            signal += coefficients[j] * row[j];
        }
        double response =
                family.isNormal() ? signal + noise : family.draw(recipe.response().signal * signal / spread, 1, random);
        double lastSeen = recipe.response() == Response.COX ? random.nextExponential() / CENSORING_RATE : response;
        row[features] = Math.min(response, lastSeen);
        row[features + 1] = response <= lastSeen ? 1 : 0;
        return row;
    }

    /** String.format would take minutes over a hundred million cells. */
    private static void appendNumber(double value, StringBuilder line) {
        long units = Math.round(Math.abs(value) * 10_000);
        line.append(value < 0 ? "-" : "").append(units / 10_000);
        int point = line.length();
        line.append(10_000 + units % 10_000).setCharAt(point, '.');
    }
}
