package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.internal.model.Derivation;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.ColumnTally;
import org.gaplasso.internal.rows.FirstRowTally;
import org.gaplasso.spi.Option;

/** Turns the names under {@code log} and {@code indicators} into terms. */
final class TermChoice {
    private static final String ALL = "all";
    private static final String INFORMATIVE = "informative";

    private final Run run;
    private final Input input;
    private final List<Feature> features;
    private final List<ColumnSummary> summaries;
    private final List<String> problems = new ArrayList<>();
    private final BitSet logged = new BitSet();
    private final BitSet marked = new BitSet();
    private final List<Notice> notices = new ArrayList<>();
    private boolean logsTarget;

    TermChoice(Run run, Input input, ColumnTally raw) {
        Plan plan = run.plan();
        this.run = run;
        this.input = input;
        this.features = input.features();
        this.summaries = raw.columns();
        plan.general().find(Plan.LOG).orElse(List.of()).forEach(this::log);
        plan.general().find(Plan.INDICATORS).orElse(List.of()).forEach(this::mark);
        List<String> names = terms().asFeatures().stream().map(Feature::name).toList();
        if (Set.copyOf(names).size() < names.size()) {
            problems.add(
                    "A column has the name of a term that --log or --indicators makes. Rename or drop the column.");
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    Terms terms() {
        return new Terms(
                features,
                new Derivation(logged.stream().toArray(), marked.stream().toArray()));
    }

    boolean logsTarget() {
        return logsTarget;
    }

    List<Notice> notices() {
        return notices;
    }

    private void log(String name) {
        int[] named =
                NameMatch.of(name, features.size(), j -> List.of(features.get(j).column()));
        if (name.strip().equals(input.target())
                || (named.length == 0 && name.strip().equalsIgnoreCase(input.target()))) {
            logsTarget = true;
            requirePositive(input.target(), (batch, i) -> batch.response().values()[i]);
        } else if (named.length == 0) {
            unknown(Plan.LOG, name);
        } else if (!features.get(named[0]).levels().isEmpty()) {
            problems.add("--log names \"" + name + "\", which holds levels and not amounts. Remove it there.");
        } else {
            int j = named[0];
            logged.set(j);
            if (summaries.get(j).min() <= 0 || summaries.get(j).censored() > 0) {
                requirePositive(
                        features.get(j).column(),
                        (batch, i) -> batch.lacks(i, j)
                                ? batch.values().upperLimit(i, j)
                                : batch.values().get(i, j));
            }
        }
    }

    private void requirePositive(String column, FirstRowTally.Fault cell) {
        input.firstFault(
                        column,
                        (batch, i) -> cell.in(batch, i) <= 0 ? cell.in(batch, i) : Double.NaN,
                        "has no logarithm")
                .ifPresent(fault -> problems.add(fault + " Remove the column from --log, or correct the cells; write a"
                        + " value that was too low to measure with its limit, such as <0.04."));
    }

    private void mark(String name) {
        int[] named =
                NameMatch.of(name, features.size(), j -> List.of(features.get(j).column()));
        if (named.length > 0 && hasGaps(named[0])) {
            marked.set(named[0]);
        } else if (named.length > 0) {
            notices.add(Notice.info(
                    "no-indicator",
                    name.strip() + " gets no indicator: it is missing in none of the rows used, or in all."));
        } else if (name.strip().equalsIgnoreCase(ALL)) {
            markAll(any -> true);
        } else if (name.strip().equalsIgnoreCase(INFORMATIVE)) {
            markAll(new GapScreen(input.rows(), run)::isInformative);
        } else {
            unknown(Plan.INDICATORS, name);
        }
    }

    /** Columns that are always missing together share the first one's mark. */
    private void markAll(IntPredicate wanted) {
        Map<Long, Integer> first = new HashMap<>();
        Set<String> shared = new LinkedHashSet<>();
        for (int j : IntStream.range(0, features.size()).filter(this::hasGaps).toArray()) {
            Integer earlier = first.putIfAbsent(summaries.get(j).gapPrint(), j);
            if (earlier == null && wanted.test(j)) {
                marked.set(j);
            } else if (earlier != null
                    && marked.get(earlier)
                    && !features.get(earlier).column().equals(features.get(j).column())) {
                shared.add(features.get(j).column() + " with "
                        + features.get(earlier).column());
            }
        }
        if (!shared.isEmpty()) {
            notices.add(Notice.info(
                    "shared-indicator",
                    "Missing in the same rows, so sharing an indicator: " + Columns.list(List.copyOf(shared)) + "."));
        }
    }

    private boolean hasGaps(int feature) {
        long known = summaries.get(feature).count() + summaries.get(feature).censored();
        return known > 0 && known < input.rows().count();
    }

    private void unknown(Option<?> key, String name) {
        List<String> known = features.stream().map(Feature::column).distinct().toList();
        problems.add("--" + key.name() + " names \"" + name + "\", which is not among the features. "
                + Suggestions.forUnknown(name, known));
    }
}
