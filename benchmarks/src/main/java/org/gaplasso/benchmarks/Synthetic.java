package org.gaplasso.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * Seeded rows of equicorrelated standard Gaussian features. The response is standard Gaussian noise plus 20 evenly spaced
 * features, whose coefficients have random signs and sizes from 0.5 to 1.5.
 */
final class Synthetic {
    private static final int TRUE_FEATURES = 20;
    private static final double MISSING = 0.2;

    private final Shape shape;
    private final double correlation;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] coefficients;

    Synthetic(Shape shape, double correlation) {
        this.shape = shape;
        this.correlation = correlation;
        this.coefficients = new double[shape.features()];
        for (int k = 0; k < TRUE_FEATURES; k++) {
            coefficients[k * shape.features() / TRUE_FEATURES] =
                    random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
        }
    }

    /** Returns the complete columns, with the response last. */
    double[][] columns() {
        double[][] columns = new double[shape.features() + 1][shape.rows()];
        for (int i = 0; i < shape.rows(); i++) {
            double[] row = nextRow();
            for (int j = 0; j < row.length; j++) {
                columns[j][i] = row[j];
            }
        }
        return columns;
    }

    /** Writes the table to four decimals, with a fifth of the feature cells empty and the response in column y. */
    void writeCsv(Path file) throws IOException {
        try (Writer writer = Files.newBufferedWriter(file)) {
            for (int j = 1; j <= shape.features(); j++) {
                writer.write("x" + j + ",");
            }
            writer.write("y\n");
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < shape.rows(); i++) {
                double[] row = nextRow();
                line.setLength(0);
                for (int j = 0; j < shape.features(); j++) {
                    if (random.nextDouble() >= MISSING) {
                        appendNumber(row[j], line);
                    }
                    line.append(',');
                }
                appendNumber(row[shape.features()], line);
                writer.append(line.append('\n'));
            }
        }
    }

    private double[] nextRow() {
        double[] row = new double[shape.features() + 1];
        double shared = Math.sqrt(correlation) * random.nextGaussian();
        double response = random.nextGaussian();
        for (int j = 0; j < shape.features(); j++) {
            row[j] = shared + Math.sqrt(1 - correlation) * random.nextGaussian();
            response += coefficients[j] * row[j];
        }
        row[shape.features()] = response;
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
