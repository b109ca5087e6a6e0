package org.gaplasso.imputers.internal.gaussian;

import java.util.Optional;
import java.util.Random;
import org.gaplasso.numeric.Workers;

/** Chooses the rank and the shrinkage by how well each observed cell of held-out rows is predicted from the others. */
record ModelSearch(Sample training, HeldOut heldOut, Effort effort, int maxIterations, Random random, Workers workers) {
    /** Candidates need only be ranked, so their EM stops this many times sooner than the winner's. */
    private static final double SLACK = 10;
    /** A richer model must lower the error by this share to be worth its parameters. */
    private static final double LEAST_GAIN = 0.002;

    record Candidate<M>(M model, double error) {
        boolean beats(double other) {
            return error < other - LEAST_GAIN;
        }
    }

    /** Climbs through the ranks up to {@code mostFactors} until they no longer help. */
    Candidate<FactorModel> bestRank(int mostFactors) {
        FactorEm em = new FactorEm(training, workers);
        FactorModel model = FactorModel.independent(training.width());
        Candidate<FactorModel> best = new Candidate<>(model, error(model));
        int misses = 0;
        for (int rank : effort.ranks()) {
            if (misses == effort.patience() || model.rank() >= mostFactors) {
                break;
            }
            Candidate<FactorModel> next = fit(em, model, Math.min(rank, mostFactors));
            model = next.model;
            misses = next.beats(best.error) ? 0 : misses + 1;
            best = misses == 0 ? next : best;
        }
        return best;
    }

    Candidate<FactorModel> withRank(int rank) {
        return fit(new FactorEm(training, workers), FactorModel.independent(training.width()), rank);
    }

    private Candidate<FactorModel> fit(FactorEm em, FactorModel smaller, int rank) {
        // Along a chain of windows the first factor is slow to settle, and all the others build on it.
        int steps = smaller.rank() == 0 ? maxIterations : Math.min(maxIterations, effort.factorSteps());
        FactorModel model = em.run(NewFactors.grow(smaller, rank, training, random), SLACK, steps)
                .model();
        return new Candidate<>(model, error(model));
    }

    /**
     * Tries a graph, a full covariance that is shrunk less and less towards {@code factors}, and one that is shrunk
     * towards a graph. Empty if nothing beats {@code errorToBeat}.
     */
    Optional<FullEm.Outcome> bestFull(FactorModel factors, double errorToBeat) {
        Overlaps overlaps = Overlaps.of(training);
        if (Double.isFinite(errorToBeat) && !Leftovers.any(factors, training, overlaps, workers)) {
            return Optional.empty();
        }
        Completion completion = Completion.of(training, workers);
        FullEm em = new FullEm(completion);
        Moments zeroFilled = completion.under(FullModel.independent(training.width()));
        Candidate<FullEm.Outcome> graph = fit(
                em,
                FullModel.ofPrecision(
                        zeroFilled.mean(), Graph.tree(zeroFilled, overlaps).precision()),
                new Shrinkage.ToGraph(overlaps, Double.POSITIVE_INFINITY));
        if (graph.beats(errorToBeat)
                && graph.model.model().links() != null
                && !Leftovers.any(graph.model.model(), training, overlaps, workers)) {
            return Optional.of(graph.model);
        }
        Candidate<FullEm.Outcome> loose = loosen(em, factors, graph, errorToBeat);
        Candidate<FullEm.Outcome> best = loose.beats(graph.error) ? loose : graph;
        for (int next = 0; next < effort.tightening().length && best.beats(errorToBeat); next++) {
            double worth = effort.tightening()[next] * loose.model.shrinkage().priorRows();
            Candidate<FullEm.Outcome> mixed = refit(em, best, new Shrinkage.ToGraph(overlaps, worth));
            if (!mixed.beats(best.error)) {
                break;
            }
            best = mixed;
        }
        return best.beats(errorToBeat) ? Optional.of(best.model) : Optional.empty();
    }

    /** Loosens the shrinkage towards {@code factors} while that helps. */
    private Candidate<FullEm.Outcome> loosen(
            FullEm em, FactorModel factors, Candidate<FullEm.Outcome> graph, double errorToBeat) {
        double[] shares = effort.loosening();
        Shrinkage.ToFactors towards = Shrinkage.ToFactors.of(factors, shares[0] * training.size());
        Candidate<FullEm.Outcome> best = graph.beats(errorToBeat)
                ? refit(em, graph, towards)
                : fit(em, FullModel.ofCovariance(factors.mean(), towards.target()), towards);
        for (int next = 1; next < shares.length && best.beats(errorToBeat); next++) {
            Candidate<FullEm.Outcome> looser = refit(em, best, towards.worth(shares[next] * training.size()));
            if (!looser.beats(best.error)) {
                break;
            }
            best = looser;
        }
        return best;
    }

    private Candidate<FullEm.Outcome> refit(FullEm em, Candidate<FullEm.Outcome> last, Shrinkage shrinkage) {
        return fit(em, shrinkage.apply(last.model.moments()), shrinkage);
    }

    private Candidate<FullEm.Outcome> fit(FullEm em, FullModel start, Shrinkage shrinkage) {
        FullEm.Outcome outcome = em.run(start, shrinkage, SLACK, Math.min(maxIterations, effort.fullSteps()));
        return new Candidate<>(outcome, error(outcome.model()));
    }

    private double error(Gaussian model) {
        return heldOut.error(model, workers);
    }
}
