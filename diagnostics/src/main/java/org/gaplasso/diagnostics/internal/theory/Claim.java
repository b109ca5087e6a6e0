package org.gaplasso.diagnostics.internal.theory;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.diagnostics.internal.FigureWords;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.LassoProblem;

/**
 * The support that the witness is asked about.
 *
 * @param support ascending, with the unpenalised features added, as every solution holds them
 * @param truth the true coefficients in the user's units, if they are known
 */
record Claim(Origin origin, int[] support, Optional<double[]> truth) {
    /** Where a support comes from, and what a sentence calls its features. */
    enum Origin {
        LASSO("selected"),
        /** Reported by a selector that changed the Lasso's support afterwards. */
        REFINED("selected"),
        NAMED("named"),
        TRUE("true");

        final String adjective;

        Origin(String adjective) {
            this.adjective = adjective;
        }
    }

    static Claim fitted(CertificationContext context) {
        int[] reported = withUnpenalised(context.problem(), context.selection().coefficients());
        int[] lasso =
                withUnpenalised(context.problem(), context.selection().lasso().coefficients());
        return new Claim(Arrays.equals(reported, lasso) ? Origin.LASSO : Origin.REFINED, reported, Optional.empty());
    }

    static Claim named(CertificationContext context, List<String> names) {
        Map<String, Double> marks = new LinkedHashMap<>();
        names.forEach(name -> marks.put(name, 1.0));
        return new Claim(
                Origin.NAMED, withUnpenalised(context.problem(), byIndex(context, marks, "support")), Optional.empty());
    }

    static Claim ofTruth(CertificationContext context, Map<String, Double> coefficients) {
        double[] truth = byIndex(context, coefficients, "truth");
        return new Claim(Origin.TRUE, withUnpenalised(context.problem(), truth), Optional.of(truth));
    }

    /** Returns "the 3 selected features" or the like. */
    String inWords() {
        return switch (support.length) {
            case 0 -> "no features";
            case 1 -> "the one " + origin.adjective + " feature";
            default -> "the " + support.length + " " + origin.adjective + " features";
        };
    }

    private static int[] withUnpenalised(LassoProblem problem, double[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0 || (problem.penaltyFactor(j) == 0 && problem.gram(j, j) > 0))
                .toArray();
    }

    private static double[] byIndex(CertificationContext context, Map<String, Double> byName, String option) {
        Map<String, Double> unread = new LinkedHashMap<>(byName);
        unread.values().removeIf(value -> value == 0);
        double[] values = new double[context.problem().features()];
        Arrays.setAll(values, j -> Objects.requireNonNullElse(unread.remove(context.featureName(j)), 0.0));
        if (!unread.isEmpty()) {
            List<String> unknown =
                    unread.keySet().stream().map(name -> "\"" + name + "\"").toList();
            throw new InputException(
                    "The " + option + " option of primal-dual-witness names " + FigureWords.list(unknown)
                            + ", but the fit has no such feature. Check the spelling, write a category as column=level, and leave"
                            + " out dropped, constant and empty columns.");
        }
        return values;
    }
}
