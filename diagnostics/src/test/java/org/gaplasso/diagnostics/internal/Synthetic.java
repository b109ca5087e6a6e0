package org.gaplasso.diagnostics.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.Certificate;

/** Synthetic tables for the certifiers' tests. */
public final class Synthetic {
    private Synthetic() {}

    /** Returns equicorrelated standard normal features, with cells removed at random after the response is made. */
    public static Dataset table(
            int rows, double correlation, double missing, double noise, long seed, double... truth) {
        Random random = new Random(seed);
        double[][] cells = new double[rows][truth.length];
        double[] response = new double[rows];
        for (int i = 0; i < rows; i++) {
            double[] row = cells[i];
            double common = Math.sqrt(correlation) * random.nextGaussian();
            Arrays.setAll(row, j -> common + Math.sqrt(1 - correlation) * random.nextGaussian());
            response[i] = Kernels.dot(row, truth, truth.length) + noise * random.nextGaussian();
            Arrays.setAll(row, j -> random.nextDouble() < missing ? Double.NaN : row[j]);
        }
        return Dataset.of(cells, response);
    }

    /** Returns {@code data} with {@code edit} applied to each row of its features. */
    public static Dataset edited(Dataset data, Consumer<double[]> edit) {
        return Dataset.of(data.values().mapRows(edit).toRows(), data.response());
    }

    /** Fits {@code data} with one certifier, and returns its answer. */
    public static Certificate certify(
            Pipeline.Builder pipeline, Dataset data, String certifier, Map<String, ?> options) {
        Map<String, Object> entry = new HashMap<>(options);
        entry.put("name", certifier);
        return pipeline.set("certifiers", List.of(entry))
                .set("evidence", false)
                .build()
                .fit(data)
                .certificates()
                .get(certifier);
    }

    /** Returns the plain Lasso on the mean-filled table. */
    public static Pipeline.Builder lasso(double lambda) {
        return Pipeline.builder().imputer("mean").lambda(lambda);
    }
}
