package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.gaplasso.numeric.Workers;

/** Chooses the rank and the shrinkage by how well each observed cell of held-out rows is predicted from the others. */
record ModelSearch(Sample training, Sample heldOut, int maxIterations, Random random, Workers workers) {
    private static final int[] RANKS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};
    /** The target's worth in rows, as a share of the training rows, from strong shrinkage to almost none. */
    private static final double[] PRIOR_SHARES = {1, 0.25, 0.06, 0.015, 0.004};

    /** Candidates need only be ranked, so their EM stops this many times sooner than the winner's. */
    private static final double SLACK = 10;
    /** A richer model must lower the error by this share to be worth its parameters. */
    private static final double LEAST_GAIN = 0.002;
    /** Errors below this share of a column's variance earn little more, so that exact copies do not decide. */
    private static final double NEGLIGIBLE_ERROR = 0.01;

    record Candidate<M>(M model, double error) {}

    record Shrunk(FullModel model, double priorRows, double error) {}

    /** Climbs through the ranks up to {@code mostFactors} until two in a row have not helped. */
    Candidate<FactorModel> bestRank(int mostFactors) {
        FactorEm em = new FactorEm(training, workers);
        FactorModel model = FactorModel.independent(training.width());
        Candidate<FactorModel> best = new Candidate<>(model, error(model));
        for (int step = 0, misses = 0; step < RANKS.length && misses < 2 && model.rank() < mostFactors; step++) {
            model = fit(em, model, Math.min(RANKS[step], mostFactors));
            double error = error(model);
            boolean better = error < best.error - LEAST_GAIN;
            best = better ? new Candidate<>(model, error) : best;
            misses = better ? 0 : misses + 1;
        }
        return best;
    }

    Candidate<FactorModel> withRank(int rank) {
        FactorModel model = fit(new FactorEm(training, workers), FactorModel.independent(training.width()), rank);
        return new Candidate<>(model, error(model));
    }

    private FactorModel fit(FactorEm em, FactorModel smaller, int rank) {
        return em.run(NewFactors.grow(smaller, rank, training, random), SLACK, maxIterations)
                .model();
    }

    /** Loosens the shrinkage towards {@code factors} while that helps; empty if nothing beats {@code errorToBeat}. */
    Optional<Shrunk> bestShrinkage(FactorModel factors, double errorToBeat) {
        double[][] target = factors.covariance();
        FullModel model = FullModel.ofCovariance(factors.mean(), target);
        Optional<Shrunk> best = Optional.empty();
        for (double share : PRIOR_SHARES) {
            double priorRows = share * training.size();
            model = FullEm.on(training, target, priorRows, workers)
                    .run(model, SLACK, maxIterations)
                    .model();
            double error = error(model);
            if (!(error < best.map(Shrunk::error).orElse(errorToBeat) - LEAST_GAIN)) {
                break;
            }
            best = Optional.of(new Shrunk(model, priorRows, error));
        }
        return best;
    }

    /** Returns the mean over held-out cells of the log of their column's mean squared error. */
    private double error(Gaussian model) {
        int p = heldOut.width();
        double[][] squares = new double[Sample.LANES][p];
        heldOut.forEachLane(workers, (lane, patterns) -> {
            Gaussian.Conditional conditional = model.conditional();
            double[] errors = new double[p];
            for (Pattern pattern : patterns) {
                conditional.lacking(pattern.missing());
                for (int row : pattern.rows()) {
                    pattern.deviations(heldOut.rows()[row], model.mean(), errors);
                    conditional.leaveOneOut(errors);
                    Arrays.stream(pattern.missing()).forEach(j -> errors[j] = 0);
                    for (int j = 0; j < p; j++) {
                        squares[lane][j] += errors[j] * errors[j];
                    }
                }
            }
        });
        int[][] gaps = heldOut.gapsByColumn();
        double total = 0;
        long cells = 0;
        for (int j = 0; j < p; j++) {
            int observed = heldOut.size() - gaps[j].length;
            double sum = 0;
            for (double[] lane : squares) {
                sum += lane[j];
            }
            total += observed == 0 ? 0 : observed * Math.log(sum / observed + NEGLIGIBLE_ERROR);
            cells += observed;
        }
        return total / Math.max(1, cells);
    }
}
