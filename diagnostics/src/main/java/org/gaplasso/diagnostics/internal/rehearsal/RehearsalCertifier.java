package org.gaplasso.diagnostics.internal.rehearsal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.diagnostics.internal.Features;
import org.gaplasso.diagnostics.internal.FigureWords;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;

/** Asks how often the pipeline would recover the fitted model if that were true, and what more data would change. */
record RehearsalCertifier(int trials, int columns) implements Certifier {
    /** The conventional power of a study. */
    private static final double RELIABLE = 0.8;

    /** Trials of a larger table run one at a time, each on all threads, because each holds its own copies. */
    private static final long MAX_CELLS_SIDE_BY_SIDE = 1_000_000;

    private static final Scenario AS_IS = new Scenario("", 1, List.of());
    private static final Scenario TWICE_THE_ROWS = new Scenario("_twice_the_rows", 2, List.of());

    @Override
    public boolean needsLasso() {
        return false;
    }

    @Override
    public Certificate certify(CertificationContext context) {
        int[] planted = Features.support(context.coefficients());
        if (planted.length == 0) {
            return Certificate.of(Verdict.INCONCLUSIVE, "No feature was selected, so there is no model to rehearse.");
        }
        Completion completion = new Completion(
                context.data().values(), context.filled(), new Random(context.seed()), context.workers());
        Map<String, Double> costs = costliestColumns(context, completion);
        List<Scenario> scenarios = new ArrayList<>(List.of(AS_IS, TWICE_THE_ROWS));
        if (!costs.isEmpty()) {
            scenarios.add(new Scenario("_fully_measured", 1, List.copyOf(costs.keySet())));
        }
        List<Recovery> recoveries = rehearse(context, scenarios, new Population(completion, context.workers()));
        Verdict verdict = recoveries.get(0).exact() >= RELIABLE ? Verdict.HOLDS : Verdict.FAILS;
        Certificate certificate = Certificate.of(verdict, summary(recoveries, List.copyOf(costs.keySet())))
                .withFigure("trials", trials);
        for (int s = 0; s < scenarios.size(); s++) {
            String suffix = scenarios.get(s).suffix();
            Recovery recovery = recoveries.get(s);
            certificate = certificate
                    .withFigure("exact_recovery" + suffix, recovery.exact())
                    .withFigure("share_found" + suffix, recovery.shareFound())
                    .withFigure("false_features" + suffix, recovery.falseFeatures())
                    .withFeatureFigure("found" + suffix, Features.byName(context, planted, recovery::of));
        }
        return certificate.withFeatureFigure("gap_cost", costs);
    }

    /** The cost of a table column is the variance that its gaps add to the average row's prediction. */
    private Map<String, Double> costliestColumns(CertificationContext context, Completion completion) {
        Dataset data = context.data();
        double[] coefficients = context.coefficients();
        Map<String, Double> costs = new LinkedHashMap<>();
        for (int j : Features.support(coefficients)) {
            double missing = (double) Arrays.stream(data.values().column(j))
                            .filter(Double::isNaN)
                            .count()
                    / data.rows();
            costs.merge(
                    data.features().get(j).column(),
                    missing * coefficients[j] * coefficients[j] * completion.hiddenVariance(j),
                    Double::sum);
        }
        return costs.entrySet().stream()
                .filter(cost -> cost.getValue() > 0)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(columns)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum, LinkedHashMap::new));
    }

    /** A trial has the same seed in every scenario, so that chance blurs their differences less. */
    private List<Recovery> rehearse(CertificationContext context, List<Scenario> scenarios, Population population) {
        Dataset data = context.data();
        double[] coefficients = context.coefficients();
        double noiseVariance = context.noiseVariance();
        long[] seeds = new SplittableRandom(context.seed()).longs(trials).toArray();
        int[][] found = new int[scenarios.size() * trials][];
        AtomicInteger done = new AtomicInteger();
        boolean small = (long) data.rows() * coefficients.length <= MAX_CELLS_SIDE_BY_SIDE;
        (small ? context.workers() : Workers.of(1)).forEach(found.length, run -> {
            SplittableRandom random = new SplittableRandom(seeds[run % trials]);
            Dataset table = scenarios
                    .get(run / trials)
                    .simulate(data, population, coefficients, noiseVariance, random, context.workers());
            found[run] = Features.support(context.rerun(table, random.nextLong()));
            synchronized (done) {
                context.progress("Rehearsing", done.incrementAndGet(), found.length);
            }
        });
        return IntStream.range(0, scenarios.size())
                .mapToObj(s -> new Recovery(
                        Features.support(coefficients), List.of(found).subList(s * trials, (s + 1) * trials)))
                .toList();
    }

    /** Where exact recovery is out of reach in every scenario, only the share found tells them apart. */
    private String summary(List<Recovery> recoveries, List<String> measured) {
        boolean everExact = recoveries.stream().anyMatch(recovery -> recovery.exact() > 0);
        List<String> shares = recoveries.stream()
                .map(recovery -> FigureWords.percent(everExact ? recovery.exact() : recovery.shareFound()))
                .toList();
        String tables = trials + (trials == 1 ? " synthetic table" : " synthetic tables") + " with the same gaps";
        String asIs = everExact
                ? "exactly its features are found in " + shares.get(0) + " of " + tables
                : "it is never recovered exactly in " + tables + ", where on average " + shares.get(0)
                        + " of its features are found";
        String twice = shares.get(1) + " with twice the rows";
        String changes = measured.isEmpty()
                ? twice
                : twice + ", " + shares.get(2) + " with " + FigureWords.list(measured) + " fully measured";
        double extra = recoveries.get(0).falseFeatures();
        String others = everExact || extra == 0 ? "" : ", along with " + FigureWords.number(extra) + " others";
        return "Assuming that the fitted model is true, " + asIs + " (" + changes + ")" + others + ".";
    }
}
