package org.gaplasso.imputers.internal.completion;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;

/** Fits soft-impute to the standardised table, at a given shrinkage or at the one that best predicts held-out cells. */
record CompletionImputer(int rank, Optional<Double> shrinkage, int maxIterations) implements Imputer {
    /** The search halves the shrinkage at most this often. */
    private static final int STEPS = 12;

    /** Comparing shrinkages needs less precision than the final fit. */
    private static final double SEARCH_TOLERANCE = 1e-3;

    private static final double TOLERANCE = 1e-5;
    private static final double[][] NO_FACTORS = {};

    @Override
    public FittedImputer fit(Matrix features, PluginContext context) {
        Workers workers = context.workers();
        double[] means = Observed.means(features, workers);
        double[] spreads = Observed.spreads(features, means, workers);
        int[] varying =
                IntStream.range(0, spreads.length).filter(j -> spreads[j] > 0).toArray();
        if (varying.length < 2) {
            return new LowRankFill(means, spreads, NO_FACTORS, 1);
        }
        Random random = new Random(context.seed());
        Matrix sample = Samples.rows(features, random);
        double[][] columns = new double[means.length][];
        Arrays.setAll(columns, j -> Arrays.stream(sample.column(j))
                .map(value -> LowRankFill.standardize(value, means[j], spreads[j]))
                .toArray());
        double[][] learning =
                Samples.columns(Arrays.stream(varying).mapToObj(j -> columns[j]).toArray(double[][]::new), random);
        SoftImpute.Scores scores = learn(learning, random, workers);
        if (!scores.converged()) {
            context.notice(Notice.warning(
                    "imputer-not-converged",
                    "Matrix completion had not settled after " + maxIterations
                            + " iterations. Raise imputer.max-iterations."));
        }
        double[][] loadings = SoftImpute.regress(columns, scores.factors(), scores.penalty(), workers)
                .factors();
        return new LowRankFill(means, spreads, loadings, scores.penalty());
    }

    @Override
    public FittedImputer restore(ImputerState state, int columns) {
        return LowRankFill.restore(state, columns);
    }

    private SoftImpute.Scores learn(double[][] columns, Random random, Workers workers) {
        SoftImpute whole = new SoftImpute(columns, workers);
        double largest = Math.max(1, whole.largestSingularValue(random));
        if (shrinkage.isPresent()) {
            double penalty = shrinkage.get() * largest;
            return whole.solve(whole.widen(NO_FACTORS, rank, penalty, random), penalty, TOLERANCE, maxIterations);
        }
        SoftImpute.Scores best = search(HeldOutCells.draw(columns, random), largest, random, workers);
        return whole.solve(best.factors(), best.penalty(), TOLERANCE, maxIterations);
    }

    /** Walks down from the penalty that leaves only the means, until the held-out error rises. */
    private SoftImpute.Scores search(HeldOutCells cells, double largest, Random random, Workers workers) {
        SoftImpute training = new SoftImpute(cells.training(), workers);
        SoftImpute.Scores best = new SoftImpute.Scores(NO_FACTORS, largest, true);
        double leastError = cells.error(best, workers);
        for (int step = 0; step < STEPS; step++) {
            double penalty = best.penalty() / 2;
            double[][] start = training.widen(best.factors(), rank, penalty, random);
            SoftImpute.Scores scores = training.solve(start, penalty, SEARCH_TOLERANCE, maxIterations);
            double error = cells.error(scores, workers);
            if (error > leastError) {
                break;
            }
            best = scores;
            leastError = error;
        }
        return best;
    }
}
