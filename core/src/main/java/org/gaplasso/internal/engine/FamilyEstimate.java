package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.likelihood.Misfit;
import org.gaplasso.internal.likelihood.Refit;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.Noise;
import org.gaplasso.internal.model.ResponseScale;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.spi.Family;

/**
 * An estimate that Newton's method has taken to the maximum of a family's likelihood.
 *
 * @param separating for each term whose coefficient would be infinite, what it gains in −2·log-likelihood
 */
record FamilyEstimate(FamilyTable rows, Refit refit, Map<Integer, Double> separating) implements Estimate {
    private static final int MOST_ANCHORINGS = 8;

    /** In squared standard errors: a fit that moves less when the gaps are seen afresh has arrived. */
    private static final double STILL = 0.01;

    /** On a cluster, the imputer learns from the responses of a sample of this many cells. */
    private static final int MOST_TEACHING_CELLS = 5_000_000;

    /** Returns the estimate without features. */
    static FamilyEstimate start(FilledTable table) {
        FamilyTable rows = FamilyTable.of(table);
        return at(rows, rows.guess(), true);
    }

    /** Returns the estimate with the coefficients of {@code likelihood}, and the intercept that suits them. */
    static FamilyEstimate at(FamilyTable rows, Likelihood likelihood, boolean withDispersion) {
        double[] noPriors = new double[likelihood.working().width()];
        return new FamilyEstimate(rows, rows.refit(likelihood, new int[0], noPriors, withDispersion), Map.of());
    }

    /** Returns the maximum over the support of {@code start}. */
    static FamilyEstimate over(FamilyTable rows, Likelihood start) {
        return new FamilyEstimate(
                rows,
                rows.refit(
                        start, start.fit().support(), new double[start.working().width()], true),
                Map.of());
    }

    /** Returns a noise variance below which the residuals of a number are rounding. */
    static double leastNoise(FilledTable table) {
        return Math.max(1e-20 * Math.pow(table.columns().response().standardDeviation(), 2), 1e-200);
    }

    /** Returns the estimate at coefficients that a selector has shrunk, and that therefore stay as they are. */
    FamilyEstimate holding(LinearFit chosen, boolean integrate) {
        Likelihood there = likelihood().withFit(withoutIdleIntercept(chosen));
        return at(rows, integrate ? there.anchored() : there, true);
    }

    /** Returns the maximum over the support of {@code chosen}, which is a scoring step from here. */
    FamilyEstimate refitting(LinearFit chosen, boolean integrate) {
        int[] free = chosen.support();
        double[] kept = new double[chosen.coefficients().length];
        Arrays.stream(free).forEach(j -> kept[j] = likelihood().fit().coefficients()[j]);
        Likelihood cautious =
                likelihood().withFit(new LinearFit(likelihood().fit().intercept(), kept));
        Likelihood stepped = likelihood().withFit(withoutIdleIntercept(chosen));
        boolean same = Arrays.equals(free, likelihood().fit().support());
        FamilyEstimate next = same && refit.score().columns().length == free.length
                ? this
                : maximised(valueAt(stepped) >= valueAt(cautious) ? stepped : cautious, free);
        return integrate ? next.anchored(same ? MOST_ANCHORINGS : 1) : next;
    }

    /** Sees the gaps afresh from the coefficients and maximises again, until that changes nothing or {@code most} times. */
    FamilyEstimate anchored(int most) {
        FamilyEstimate next = maximised(likelihood().anchored(), refit.score().columns());
        return most > 1 && next.refit.distance() > STILL ? next.anchored(most - 1) : next;
    }

    /** Returns the estimate after the imputer has learned from the responses; empty if it cannot. */
    Optional<FamilyEstimate> withTaughtImputer() {
        FilledTable table = table();
        int most = table.rows().inMemory().isPresent()
                ? Integer.MAX_VALUE
                : MOST_TEACHING_CELLS / table.working().width();
        Batch pupils = table.sample(most).rows().all();
        return table.learned()
                .imputer()
                .taught(pupils.values(), likelihood().forImputer(pupils), table.run())
                .map(taught -> new FamilyEstimate(
                        rows.refilled(new Rows.Learned(taught, table.learned().share())), refit, separating))
                .map(stale -> stale.anchored(1));
    }

    private LinearFit withoutIdleIntercept(LinearFit fit) {
        return table().isTimed() ? new LinearFit(0, fit.coefficients()) : fit;
    }

    double valueAt(Likelihood point) {
        double value = rows.scorer().at(point, new int[0], false).value();
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    /** A coefficient that runs away gets a weak prior, and the search starts again from where it was zero. */
    private FamilyEstimate maximised(Likelihood start, int[] free) {
        double[] priors = refit.priors().clone();
        Set<Integer> found = new TreeSet<>();
        Refit best = rows.refit(start, free, priors, true);
        while (best.runaways().length > 0) {
            double[] restart = start.fit().coefficients().clone();
            for (int j : best.runaways()) {
                priors[j] = rows.weakPrior(j);
                found.add(j);
            }
            found.forEach(j -> restart[j] = 0);
            best = rows.refit(
                    start.withFit(new LinearFit(rows.guess().fit().intercept(), restart)), free, priors, true);
        }
        Map<Integer, Double> gains = new TreeMap<>(separating);
        for (int j : found) {
            gains.put(j, 2 * (best.value() - without(j, best).value()));
        }
        return new FamilyEstimate(rows, best, gains);
    }

    private Refit without(int term, Refit with) {
        LinearFit fit = with.likelihood().fit();
        double[] coefficients = fit.coefficients().clone();
        coefficients[term] = 0;
        int[] others =
                Arrays.stream(with.score().columns()).filter(j -> j != term).toArray();
        return rows.refit(
                with.likelihood().withFit(new LinearFit(fit.intercept(), coefficients)), others, with.priors(), false);
    }

    /**
     * Returns whether a term separates the outcomes and has earned its place. The approximation is blind to that, because
     * the rows that the term explains have no information left, so the selector is told to keep it.
     */
    boolean keeps(int term) {
        return separating.getOrDefault(term, 0.0) > rows.costPerTerm();
    }

    @Override
    public FilledTable table() {
        return rows.table();
    }

    @Override
    public Likelihood likelihood() {
        return refit.likelihood();
    }

    @Override
    public Weighting weighting() {
        return likelihood();
    }

    @Override
    public ScaledProblem pose() {
        Products all = table().products(weighting(), Partition.whole()).get(0);
        double meanWeight = rows.spreads().weight() / table().rows().count();
        for (int j : separating.keySet()) {
            double[] prior = new double[all.vectors()];
            prior[j] = Math.sqrt(refit.priors()[j] * likelihood().dispersion() * meanWeight);
            all.addRow(prior);
        }
        return pose(all, rows.spreads().weight());
    }

    @Override
    public ScaledProblem pose(Products some) {
        return pose(some, rows.spreads().weight() * some.rows() / table().rows().count());
    }

    private ScaledProblem pose(Products products, double weight) {
        double[] penalties = table().penalties().clone();
        Arrays.setAll(penalties, j -> keeps(j) ? 0 : penalties[j]);
        return ScaledProblem.of(products, table(), penalties, rows.spreads()::variance, products.weight() / weight);
    }

    @Override
    public OptionalDouble errorVariance() {
        return OptionalDouble.of(likelihood().dispersion());
    }

    /** A relative hazard is 1 for the average row. */
    @Override
    public LinearFit linear() {
        LinearFit fit = likelihood().fit();
        double average = Arrays.stream(fit.support())
                .mapToDouble(j -> fit.coefficients()[j] * rows.spreads().mean(j))
                .sum();
        return table().working().toUser(table().isTimed() ? new LinearFit(-average, fit.coefficients()) : fit);
    }

    @Override
    public ResponseScale scale() {
        Family family = table().family().plugin();
        boolean allowsForGaps = likelihood().integrates() || family.outcome() == Family.Outcome.NUMBER;
        double dispersion = likelihood().dispersion();
        double information = refit.score().informationOfRows()
                * table().rows().count()
                / rows.spreads().weight();
        double fitVariance = information > 0 ? (likelihood().fit().support().length + 1) / information : 0;
        Noise noise = new Noise(family.isNormal() ? dispersion + fitVariance : dispersion, allowsForGaps ? 1 : 0);
        return new ResponseScale(
                table().family().name(), family, noise, family.isNormal() ? 0 : fitVariance, OptionalDouble.empty());
    }

    @Override
    public double explained() {
        Misfit misfit = table().filled().tally(new Misfit(likelihood()));
        if (likelihood().family().outcome() == Family.Outcome.NUMBER) {
            return misfit.rSquared();
        }
        double best = misfit.best() * table().rows().count();
        double empty = at(rows, rows.guess().withDispersion(likelihood().dispersion()), false)
                .refit
                .value();
        return best > empty ? 1 - (best - refit.score().value()) / (best - empty) : Double.NaN;
    }
}
