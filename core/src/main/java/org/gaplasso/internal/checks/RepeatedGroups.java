package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.Family;

/** Finds a column that labels subjects whose rows are alike, although the fit took them for independent. */
final class RepeatedGroups implements Check {
    static final String CODE = "repeated-groups";

    private static final int FEWEST_GROUPS = 5;

    /** Among fewer, a column that differs mostly between groups can by chance soak up the likeness that it would be judged by. */
    private static final int ENOUGH_GROUPS = 50;

    /** A feature with fewer values is a treatment or a site, whose effect the fit can estimate. */
    private static final int FEWEST_GROUPS_OF_A_FEATURE = 10;

    /** A feature is taken for a label only if it fixes the values of this many other columns. */
    private static final int FEWEST_FIXED_COLUMNS = 2;

    private static final double FIXED = 0.999;
    private static final double LEAST_LIKENESS = 0.1;

    /** By how much the likeness must inflate the variance of a coefficient to matter. */
    private static final double MATERIAL = 1.4;

    /** In deviations: residuals are cut off here, so that one group's wild rows prove nothing. */
    private static final double CLIP = 3;

    private static final double MEDIAN_SIZE = 0.6745;

    /** In standard errors: the likeness that casts doubt, and that warns if the label also fixes other columns. */
    private static final double POSSIBLE = 1.5;

    private static final double LIKELY = 2.6;

    /**
     * A column that may label subjects.
     *
     * @param sampled its groups among the sampled rows
     * @param companions how many other rows share a row's label
     * @param residuals how alike the rows of a group are
     */
    private record Label(String column, Grouping sampled, double companions, Grouping.Analysis residuals) {
        /** Returns the factor on the variance of a coefficient whose column is so alike within groups. */
        double inflation(double likenessOfColumn) {
            return 1 + companions * residuals.likeness() * likenessOfColumn;
        }

        boolean matters(double bar) {
            return residuals.groups() >= FEWEST_GROUPS
                    && residuals.likeness() >= LEAST_LIKENESS
                    && inflation(1) >= MATERIAL
                    && residuals.strength() >= bar;
        }
    }

    @Override
    public Findings examine(Specimen specimen, Findings earlier) {
        Rows rows = specimen.fitted().rows();
        if (rows.units() < rows.count()) {
            return Findings.NONE;
        }
        List<Label> possible = Stream.of(leftOut(specimen), features(specimen))
                .flatMap(labels -> labels.sorted(Comparator.comparingDouble(label -> -label.inflation(1))))
                .toList();
        double bar = Specimen.bar(specimen.origin().identifiers().size());
        return possible.stream()
                .filter(label -> label.matters(bar) || (label.matters(LIKELY) && fixesOthers(specimen, label)))
                .findFirst()
                .map(label -> doubts(specimen, label).warning(CODE, message(label)))
                .or(() -> possible.stream().findFirst().map(label -> doubts(specimen, label)))
                .orElse(Findings.NONE);
    }

    private static Stream<Label> leftOut(Specimen specimen) {
        Map<String, int[]> identifiers = specimen.origin().identifiers();
        double[] residuals = clipped(specimen, specimen.survey().allResiduals());
        return identifiers.entrySet().stream()
                .map(column -> {
                    Grouping all = Grouping.of(Arrays.stream(column.getValue())
                            .mapToDouble(code -> code < 0 ? Double.NaN : code)
                            .toArray());
                    return new Label(
                            column.getKey(),
                            all.select(specimen.positions()),
                            all.companions(),
                            all.analyse(residuals));
                })
                .filter(label -> label.matters(POSSIBLE));
    }

    private static Stream<Label> features(Specimen specimen) {
        Map<String, List<Integer>> columns = specimen.columns();
        double share =
                (double) specimen.rows().size() / specimen.fitted().rows().count();
        double[] common = clipped(specimen, specimen.regression().residuals());
        return columns.entrySet().stream()
                .filter(column -> mayBeCodes(specimen, column.getValue()))
                .map(column -> {
                    List<Integer> terms = column.getValue();
                    Grouping groups = Grouping.of(specimen.levels(terms));
                    double[] residuals =
                            terms.size() > 1 ? clipped(specimen, residualsWithout(specimen, terms)) : common;
                    return new Label(column.getKey(), groups, groups.companions() / share, groups.analyse(residuals));
                })
                .filter(label -> label.residuals().groups() >= FEWEST_GROUPS_OF_A_FEATURE
                        && label.sampled().companions() >= 0.5
                        && label.matters(POSSIBLE)
                        && fixesOthers(specimen, label));
    }

    private static boolean mayBeCodes(Specimen specimen, List<Integer> terms) {
        Term first = specimen.term(terms.get(0));
        if (first.source().level().isPresent()) {
            return terms.size() + 1 >= FEWEST_GROUPS_OF_A_FEATURE;
        }
        ColumnSummary all = first.summary();
        return first.isAsWritten()
                && all.min() == Math.rint(all.min())
                && all.max() - all.min() + 1 >= FEWEST_GROUPS_OF_A_FEATURE
                && all.count() == specimen.fitted().rows().count()
                && Arrays.stream(specimen.cells(terms.get(0))).allMatch(cell -> cell == Math.rint(cell));
    }

    /** A label's own selected levels have taken up some of the likeness, which is given back. */
    private static double[] residualsWithout(Specimen specimen, List<Integer> terms) {
        double[] residuals = specimen.regression().residuals().clone();
        double[] roots = specimen.regression().roots();
        int[] members = specimen.members();
        for (int k = 0; k < members.length; k++) {
            if (terms.contains(members[k])) {
                double[] cells = specimen.memberColumns().get(k);
                for (int i = 0; i < cells.length; i++) {
                    residuals[i] += roots[i] * specimen.fitted().coefficient(members[k]) * cells[i];
                }
            }
        }
        return residuals;
    }

    private static boolean fixesOthers(Specimen specimen, Label label) {
        return specimen.columns().entrySet().stream()
                        .filter(other -> !other.getKey().equals(label.column()))
                        .filter(other -> label.sampled().likeness(specimen.levels(other.getValue())) >= FIXED)
                        .limit(FEWEST_FIXED_COLUMNS)
                        .count()
                == FEWEST_FIXED_COLUMNS;
    }

    private static double[] clipped(Specimen specimen, double[] residuals) {
        double[] sizes = Cells.sortedSample(Cells.map(residuals, Math::abs), 201);
        // The residuals of events and counts are skewed, and their median says little of their spread.
        double limit = CLIP
                * (specimen.fitted().outcome() == Family.Outcome.NUMBER && sizes.length > 0
                        ? sizes[sizes.length / 2] / MEDIAN_SIZE
                        : Math.sqrt(Kernels.dot(residuals, residuals, residuals.length) / residuals.length));
        return Cells.map(residuals, residual -> Math.max(-limit, Math.min(limit, residual)));
    }

    private static Findings doubts(Specimen specimen, Label label) {
        Map<String, String> doubts = new HashMap<>();
        boolean seesPairs = label.sampled().companions() * specimen.rows().size() >= 100;
        for (int j = 0; j < specimen.width(); j++) {
            double likeness = seesPairs ? label.sampled().likeness(specimen.cells(j)) : 1;
            double inflation = label.inflation(likeness);
            int groups = label.residuals().groups();
            boolean soaksUp = likeness >= 0.5 && groups < ENOUGH_GROUPS;
            if (inflation >= MATERIAL && (soaksUp || !survives(specimen, j, inflation, groups))) {
                doubts.put(specimen.term(j).name(), "rows that share " + label.column() + " may not be independent");
            }
        }
        return Findings.doubting(doubts);
    }

    private static String message(Label label) {
        return String.format(
                Locale.ROOT,
                "Rows that share %s are alike (%d groups, whose residuals correlate by %.2f), so they"
                        + " say less than as many independent rows would. Give %s.",
                label.column(),
                label.residuals().groups(),
                label.residuals().likeness(),
                Flags.of("group", label.column()));
    }

    /** Returns whether a term is selected, and clears the bar even as a t statistic on the groups. */
    private static boolean survives(Specimen specimen, int term, double inflation, int groups) {
        int[] members = specimen.members();
        double freedom = Math.max(1, Math.max(groups / 2, groups - members.length - 1));
        double toAll =
                (double) specimen.fitted().rows().count() / specimen.rows().size();
        return IntStream.range(0, members.length)
                .filter(k -> members[k] == term)
                .mapToDouble(k -> toAll * Math.pow(specimen.strength(specimen.regression(), k), 2) / inflation)
                .anyMatch(squared ->
                        Math.sqrt(freedom * Math.log1p(squared / freedom)) >= Specimen.bar(specimen.width()));
    }
}
