package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.GramProducts;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;

/**
 * Measures how far the imputer bends the selected coefficients. Each row of a sample also loses the cells that another row
 * lacks, and is filled again. An imputer that uses all that a row says leaves errors that no filled column can predict.
 * Where the columns do predict them, they stand in for each other's gaps in the real fit too, by about as much.
 */
final class FillBias {
    private static final int MOST_ROWS = 12_000;
    private static final int MOST_CELLS = 300_000;
    private static final int FEWEST_ROWS = 200;

    private FillBias() {}

    /** Returns the bias of each usable term's coefficient in the user's units; all zero if none shows. */
    static double[] of(Fit fit) {
        FilledTable table = fit.table();
        int[] support = fit.support();
        double[] biases = new double[table.working().width()];
        double[] counts = table.columns().ofUsable(ColumnSummary::count);
        double missing = Arrays.stream(support)
                .mapToDouble(j -> 1 - counts[j] / table.rows().count())
                .average()
                .orElse(0);
        // Hiding a cell would also have to hide what the limits of the others say.
        if (missing == 0
                || table.columns().censoredCells() > 0
                || support.length < 2
                || table.rows().count() < Math.max(FEWEST_ROWS, 4L * support.length)) {
            return biases;
        }
        // An imputer that is cheap to ask, and the likeliest to be biased, gets a closer look.
        int most = table.givesCovariances()
                ? Math.min(MOST_ROWS, Math.max(Batch.ROWS, MOST_CELLS / biases.length))
                : 5 * MOST_ROWS;
        Products products = products(fit, table.sample(most).rows());
        SweptGram errors = products.centredProblem().swept();
        IntStream.range(0, support.length).forEach(errors::add);
        double unit = errors.residual() / (products.rows() - support.length - 1.0);
        double[] statistics = new double[support.length];
        Arrays.setAll(statistics, k -> Math.pow(errors.coefficient(k), 2) * errors.ownVariance(k) / unit);
        if (Arrays.stream(statistics).sum() > support.length + 6 * Math.sqrt(2.0 * support.length) + 6) {
            for (int k = 0; k < support.length; k++) {
                double error = errors.contains(k) ? unit / errors.ownVariance(k) : 0;
                // Only the cells that were observed could be hidden.
                double toReal = 1 / (1 - missing) / table.working().spreads()[support[k]];
                biases[support[k]] =
                        Math.copySign(Math.sqrt(Math.pow(errors.coefficient(k), 2) + error), errors.coefficient(k))
                                * toReal;
            }
        }
        return biases;
    }

    /** Returns the products of the refilled support, with what the refilling took from the predictor as the response. */
    private static Products products(Fit fit, LocalRows sample) {
        FilledTable table = fit.table();
        int[] support = fit.support();
        LinearFit working = fit.estimate().likelihood().fit();
        Random random = new Random(table.run().seed());
        Products products = new GramProducts(support.length);
        for (Batch batch : sample.batches()) {
            int[] others = random.ints(batch.size(), 0, (int) sample.count()).toArray();
            FilledBatch before = new FilledBatch(batch, table.learned().imputer());
            FilledBatch after = new FilledBatch(
                    batch.lacking(sample.all().values().selectRows(others)),
                    table.learned().imputer());
            double[][] vectors = new double[products.vectors()][];
            Arrays.setAll(
                    vectors,
                    k -> k < support.length ? table.working().column(after, support[k]) : new double[batch.size()]);
            for (int k = 0; k < support.length; k++) {
                double coefficient = working.coefficients()[support[k]];
                Kernels.addScaled(
                        coefficient,
                        table.working().column(before, support[k]),
                        vectors[products.response()],
                        batch.size());
                Kernels.addScaled(-coefficient, vectors[k], vectors[products.response()], batch.size());
            }
            Arrays.fill(vectors[products.constant()], 1);
            products.add(vectors, table.run().workers());
        }
        return products;
    }
}
