package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.Workers;

/** Chooses the rank and the shrinkage by how well each observed cell of held-out rows is predicted from the others. */
record ModelSearch(Sample training, Sample heldOut, int maxIterations, Random random, Workers workers) {
    private static final int[] RANKS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};
    /** The target's worth in rows, as a share of the training rows, from strong shrinkage to almost none. */
    private static final double[] LOOSENING = {1, 0.15, 0.025, 0.004};
    /** The same, as multiples of the share that suited the factor model. */
    private static final double[] TIGHTENING = {4, 16, 64};

    /** Where this many factors leave nothing for a full covariance to add, a graph has no chance. */
    private static final int FEW_FACTORS = 3;
    /** Candidates need only be ranked, so their EM stops this many times sooner than the winner's. */
    private static final double SLACK = 10;
    /** A richer model must lower the error by this share to be worth its parameters. */
    private static final double LEAST_GAIN = 0.002;
    /** Errors below this share of a column's variance earn little more, so that exact copies do not decide. */
    private static final double NEGLIGIBLE_ERROR = 0.01;

    record Candidate<M>(M model, double error) {}

    record Shrunk(FullModel model, Shrinkage shrinkage, double error) {}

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

    /**
     * Loosens the shrinkage towards {@code factors} while that helps, then sees whether a graph is a better target.
     * Empty if nothing beats {@code errorToBeat}.
     */
    Optional<Shrunk> bestShrinkage(FactorModel factors, PairwiseMoments pairs, double errorToBeat) {
        double[][] lowRank = factors.covariance();
        FullModel start = FullModel.ofCovariance(factors.mean(), lowRank);
        Optional<Shrunk> loose = climb(start, errorToBeat, factors, training.size(), LOOSENING);
        if (loose.isEmpty() && factors.rank() <= FEW_FACTORS && !anyUnseen(pairs)) {
            return loose;
        }
        FullModel best = loose.map(Shrunk::model).orElse(start);
        double[][] covariance = best.covariance();
        Graph graph = Graph.choose(covariance, pairs);
        return climb(
                        FullModel.ofCovariance(best.mean(), graph.project(covariance)),
                        loose.map(Shrunk::error).orElse(errorToBeat),
                        graph,
                        loose.map(shrunk -> shrunk.shrinkage.priorRows()).orElse((double) training.size()),
                        TIGHTENING)
                .or(() -> loose);
    }

    /** Held-out cells cannot show that factors invent a link between columns never seen together; a graph invents none. */
    private boolean anyUnseen(PairwiseMoments pairs) {
        return IntStream.range(0, training.width())
                .anyMatch(i -> IntStream.range(0, i).anyMatch(j -> pairs.overlap(i, j) == 0));
    }

    private Optional<Shrunk> climb(
            FullModel start, double errorToBeat, Shrinkage.Target target, double rows, double[] multiples) {
        FullModel model = start;
        Optional<Shrunk> best = Optional.empty();
        for (double multiple : multiples) {
            Shrinkage shrinkage = new Shrinkage(target, multiple * rows);
            model = FullEm.on(training, shrinkage, workers)
                    .run(model, SLACK, maxIterations)
                    .model();
            double error = error(model);
            if (!(error < best.map(Shrunk::error).orElse(errorToBeat) - LEAST_GAIN)) {
                break;
            }
            best = Optional.of(new Shrunk(model, shrinkage, error));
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
