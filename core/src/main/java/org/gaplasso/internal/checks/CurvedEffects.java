package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gaplasso.internal.config.Flags;

/** Finds columns that matter, but not in a straight line: as a U, a threshold or a logarithm. */
final class CurvedEffects implements Check {
    /** The quantiles at which a column is cut. */
    private static final double[] KNOTS = {0.1, 0.3, 0.5, 0.7, 0.9};

    /** A square, a logarithm, and a step and a bend at each knot. */
    private static final int SHAPES = 2 + 2 * KNOTS.length;

    /** The χ² of the residuals between the cuts from which shapes are tried. Chance reaches it once in 100. */
    private static final double WORTH_TRYING = 17;

    /** In standard errors: a curve this clear forbids "absent", though it is no cause for a warning. */
    private static final double POSSIBLE = 3.5;

    /** The share of the noise that a curve must explain, in a selected term and in one that it hides. */
    private static final double MATERIAL = 0.04;

    private static final double MATERIAL_IF_HIDDEN = 0.02;

    /** The share of the best shape's gain that makes a logarithm the mend. */
    private static final double GOOD_ENOUGH = 0.5;

    private static final int FEWEST_CELLS = 25;
    private static final int CELLS_FOR_KNOTS = 200;

    @Override
    public Findings examine(Specimen specimen, Findings earlier) {
        CheckedFit fitted = specimen.fitted();
        int[] amounts = IntStream.range(0, specimen.width())
                .filter(j -> specimen.term(j).isAmount() && !earlier.doubts(specimen.term(j)))
                .toArray();
        List<Omission> candidates = Arrays.stream(amounts)
                .mapToObj(j -> bestShape(specimen, j))
                .flatMap(Optional::stream)
                .filter(shape -> shape.trial().strength() >= POSSIBLE)
                .toList();
        Map<String, String> doubts = new HashMap<>();
        candidates.stream()
                .filter(shape -> !fitted.isSelected(shape.term()))
                .forEach(shape ->
                        doubts.put(specimen.term(shape.term()).name(), "may matter, but not in a straight line"));
        // The shapes of one column are so alike that they count for about three tests.
        double bar = Specimen.bar(3 * amounts.length);
        double noise = specimen.noiseOfAll();
        // By strength and not by gain, which one far row could supply.
        Omission.Chosen chosen = Omission.choose(specimen, candidates, shape -> {
            double share = fitted.isSelected(shape.term()) ? MATERIAL : MATERIAL_IF_HIDDEN;
            return shape.trial().strength() >= Math.max(bar, Math.sqrt(share * noise));
        });
        if (chosen.omissions().isEmpty()) {
            return Findings.doubting(doubts);
        }
        List<String> curved = chosen.omissions().stream()
                .map(shape -> specimen.term(shape.term()).name())
                .toList();
        specimen.changedIn(chosen.with()).stream()
                .filter(term -> !curved.contains(term.name()))
                .forEach(
                        term -> doubts.putIfAbsent(term.name(), "depends on the curve of " + TableOrigin.list(curved)));
        Findings found = Findings.doubting(doubts);
        return earlier.warnsOf(RepeatedGroups.CODE) || earlier.warnsOf(SkewedResponse.CODE)
                ? found
                : found.warning("curved-effect", message(specimen, curved, chosen.omissions()));
    }

    private static Optional<Omission> bestShape(Specimen specimen, int term) {
        double[] cells = specimen.cells(term);
        double[] sorted = Cells.sortedSample(cells, CELLS_FOR_KNOTS);
        if (sorted.length < FEWEST_CELLS) {
            return Optional.empty();
        }
        double[] knots = Cells.map(KNOTS, share -> sorted[(int) (share * sorted.length)]);
        if (!(betweenCuts(specimen.regression(), cells, knots) >= WORTH_TRYING)) {
            return Optional.empty();
        }
        double least = sorted[sorted.length / 100];
        double most = sorted[sorted.length - 1 - sorted.length / 100];
        List<DoubleUnaryOperator> shapes = new ArrayList<>(SHAPES);
        shapes.add(x -> Math.pow(Math.max(least, Math.min(most, x)) - knots[knots.length / 2], 2));
        if (specimen.term(term).summary().min() > 0) {
            shapes.add(Math::log);
        }
        Arrays.stream(knots).distinct().forEach(knot -> {
            shapes.add(x -> x > knot ? 1 : 0);
            shapes.add(x -> Math.abs(x - knot));
        });
        return shapes.stream()
                .map(shape -> trial(specimen, term, cells, shape))
                .max(Comparator.comparingDouble(shape -> shape.trial().strength()));
    }

    private static double betweenCuts(Regression regression, double[] cells, double[] knots) {
        double[] roots = regression.roots();
        double[] residuals = regression.residuals();
        double[] sums = new double[knots.length + 1];
        double[] weights = new double[sums.length];
        for (int i = 0; i < cells.length; i++) {
            if (!Double.isNaN(cells[i])) {
                int cut = 0;
                for (double knot : knots) {
                    cut += cells[i] > knot ? 1 : 0;
                }
                sums[cut] += roots[i] * residuals[i];
                weights[cut] += roots[i] * roots[i];
            }
        }
        double squares = 0;
        for (int cut = 0; cut < sums.length; cut++) {
            squares += weights[cut] > 0 ? sums[cut] * sums[cut] / weights[cut] : 0;
        }
        return squares / regression.noise();
    }

    /** Tries what a shape has beyond a straight line, in the observed cells alone. */
    private static Omission trial(Specimen specimen, int term, double[] cells, DoubleUnaryOperator shape) {
        Regression line = line(specimen, cells, shape);
        double[] roots = line.roots();
        double[] bend = new double[cells.length];
        Arrays.setAll(bend, i -> roots[i] > 0 ? line.residuals()[i] / roots[i] : 0);
        return new Omission(
                term,
                bend,
                line.isExact()
                        ? Regression.Trial.NOTHING
                        : specimen.regression().trial(bend));
    }

    private static Regression line(Specimen specimen, double[] cells, DoubleUnaryOperator shape) {
        double[] roots = specimen.regression().roots().clone();
        Arrays.setAll(roots, i -> Double.isNaN(cells[i]) ? 0 : roots[i]);
        return new Regression(
                roots, List.of(Cells.centred(cells)), Cells.centred(Cells.map(cells, shape)), new long[0], 1);
    }

    private static String message(Specimen specimen, List<String> curved, List<Omission> shapes) {
        List<String> toLog = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Omission shape : shapes) {
            Term term = specimen.term(shape.term());
            (term.canBeLogged() && isLogarithmic(specimen, shape) ? toLog : others).add(term.column());
        }
        List<String> mends = new ArrayList<>();
        if (!toLog.isEmpty()) {
            mends.add("Give " + Flags.of("log", String.join(",", toLog)) + ".");
        }
        if (!others.isEmpty()) {
            mends.add(
                    "For " + TableOrigin.list(others) + ", add a column with the square, or with bands of the values.");
        }
        return specimen.origin().target() + " depends on " + TableOrigin.list(curved)
                + ", but not in a straight line, so a coefficient misstates the effect or misses it. "
                + String.join(" ", mends);
    }

    /** Returns whether the logarithm in place of the term, and not beside it, would gain about what the best shape does. */
    private static boolean isLogarithmic(Specimen specimen, Omission best) {
        int j = best.term();
        double[] cells = specimen.cells(j);
        Omission log = trial(specimen, j, cells, Math::log);
        double[] straight = Cells.centred(cells);
        double slopeOfLogs = line(specimen, cells, Math::log).coefficient(0);
        double slope = specimen.fitted().isSelected(j)
                ? specimen.fitted().coefficient(j) / specimen.spread(j)
                : specimen.regression().trial(straight).coefficient();
        // A logarithm's bend comes with a slope of its own, which a U does not have.
        double ratio = slope / (log.trial().coefficient() * slopeOfLogs);
        return log.trial().gain() >= GOOD_ENOUGH * best.trial().gain() && ratio > 0.4 && ratio < 2;
    }
}
