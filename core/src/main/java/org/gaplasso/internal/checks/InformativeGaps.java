package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.internal.rows.ColumnSummary;

/** Finds columns whose being missing says something about the response that the model does not. */
final class InformativeGaps implements Check {
    private static final int FEWEST_ROWS = 8;

    /** The share of the noise that an indicator must explain. */
    private static final double MATERIAL = 0.02;

    @Override
    public Findings examine(Specimen specimen, Findings earlier) {
        List<List<Integer>> patterns = patterns(specimen);
        double bar = Specimen.bar(patterns.size());
        Regression regression = specimen.regression();
        List<Omission> candidates = new ArrayList<>();
        Map<String, String> doubts = new HashMap<>();
        for (List<Integer> terms : patterns) {
            if (!(regression.leastGainOfGaps(specimen.cells(terms.get(0))) >= bar)
                    && specimen.term(terms.get(0)).summary().censored() == 0) {
                continue;
            }
            double[] gaps = Cells.centred(specimen.gaps(terms.get(0)));
            Regression.Trial trial = regression.trial(gaps);
            if (trial.strength() >= bar) {
                candidates.add(new Omission(terms.get(0), gaps, trial));
                terms.stream()
                        .filter(j -> !specimen.fitted().isSelected(j))
                        .forEach(j -> doubts.put(specimen.term(j).name(), "whether it is missing matters"));
            }
        }
        double leastGain = MATERIAL * specimen.noiseOfAll();
        Omission.Chosen chosen = Omission.choose(
                specimen,
                candidates,
                gaps -> gaps.trial().strength() >= bar && gaps.trial().gain() >= leastGain);
        if (chosen.omissions().isEmpty()) {
            return Findings.doubting(doubts);
        }
        specimen.changedIn(chosen.with())
                .forEach(
                        term -> doubts.putIfAbsent(term.name(), "depends on whether informative gaps are allowed for"));
        if (earlier.warnsOf(RepeatedGroups.CODE)) {
            return Findings.doubting(doubts);
        }
        List<String> columns = chosen.omissions().stream()
                .map(omission -> specimen.term(omission.term()).column())
                .toList();
        String names = columns.stream().anyMatch(name -> name.contains(",")) ? "all" : String.join(",", columns);
        return Findings.doubting(doubts)
                .warning(
                        "informative-gaps",
                        "Whether a cell is missing says something about "
                                + specimen.origin().target()
                                + " that the model does not: "
                                + TableOrigin.list(chosen.omissions().stream()
                                        .map(omission -> describe(specimen, omission))
                                        .toList())
                                + ". Give " + Flags.of("indicators", names)
                                + ", unless the gaps follow from the outcome.");
    }

    /** Returns the terms that share each pattern of gaps, but for those patterns that already have a mark. */
    private static List<List<Integer>> patterns(Specimen specimen) {
        Set<String> marked = specimen.fitted().terms().stream()
                .filter(Term::isMark)
                .map(Term::column)
                .collect(Collectors.toSet());
        Map<Long, List<Integer>> byPrint = new LinkedHashMap<>();
        for (int j = 0; j < specimen.width(); j++) {
            ColumnSummary all = specimen.term(j).summary();
            long known = all.count() + all.censored();
            if (Math.min(known, specimen.fitted().rows().count() - known) >= FEWEST_ROWS) {
                byPrint.computeIfAbsent(all.gapPrint(), unseen -> new ArrayList<>())
                        .add(j);
            }
        }
        return byPrint.values().stream()
                .filter(terms -> terms.stream()
                        .noneMatch(j -> marked.contains(specimen.term(j).column())))
                .toList();
    }

    private static String describe(Specimen specimen, Omission omission) {
        Term term = specimen.term(omission.term());
        long gaps = specimen.fitted().rows().count()
                - term.summary().count()
                - term.summary().censored();
        String what =
                switch (specimen.fitted().outcome()) {
                    case NUMBER, COUNT -> "it";
                    case EVENT, TIME -> "the risk";
                };
        return what + " is " + (omission.trial().coefficient() > 0 ? "higher" : "lower") + " in the " + gaps
                + " rows without " + term.column();
    }
}
