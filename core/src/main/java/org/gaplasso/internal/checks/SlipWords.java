package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaplasso.internal.config.Flags;

/** Words the warning of {@link InfluentialRows}. */
final class SlipWords {
    private static final int MOST_LINES_IN_A_FLAG = 40;

    private SlipWords() {}

    static String of(Specimen specimen, List<Slip> slips, CheckedFit.Rerun rerun) {
        int rows = Slip.positions(slips).size();
        List<String> places = slips.stream()
                .sorted(Comparator.comparingLong(Slip::position))
                .map(slip -> place(specimen.origin(), slip))
                .toList();
        return (rows == 1 ? "One row is far from the rest and steers" : rows + " rows are far from the rest and steer")
                + " the fit: " + TableOrigin.list(places) + ". Without " + (rows == 1 ? "it, " : "them, ")
                + (rerun.isWhole() ? "" : "in a sample of the rows, ")
                + rerun.selected().map(names -> change(specimen, names)).orElse("no fit is possible") + ". "
                + mends(specimen, slips) + ".";
    }

    /** Names a short selection in full, and of a long one what differs. */
    private static String change(Specimen specimen, Set<String> selected) {
        List<String> gained = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (int j = 0; j < specimen.width(); j++) {
            String name = specimen.term(j).name();
            if (selected.contains(name) != specimen.fitted().isSelected(j)) {
                (selected.contains(name) ? gained : lost).add(name);
            }
        }
        if (gained.isEmpty() && lost.isEmpty()) {
            return "the selection is the same, but not the estimates";
        }
        if (selected.size() <= TableOrigin.MOST_NAMED) {
            return selected.isEmpty() ? "nothing is selected" : "the selection is " + TableOrigin.list(selected);
        }
        return "the selection " + (gained.isEmpty() ? "" : "gains " + TableOrigin.list(gained))
                + (gained.isEmpty() || lost.isEmpty() ? "" : ", and ")
                + (lost.isEmpty() ? "" : "loses " + TableOrigin.list(lost));
    }

    private static String place(TableOrigin origin, Slip slip) {
        boolean logged = slip.term().map(Term::isLogged).orElse(origin.logsTarget());
        return origin.row(slip.position()) + " ("
                + slip.term().map(Term::column).orElse(origin.target()) + " is "
                + TableOrigin.spell(logged ? Math.exp(slip.value()) : slip.value()) + ")";
    }

    private static String mends(Specimen specimen, List<Slip> slips) {
        TableOrigin origin = specimen.origin();
        CheckedFit fitted = specimen.fitted();
        List<String> mends = new ArrayList<>(List.of("Correct what is wrong"));
        Set<Long> positions = Slip.positions(slips);
        if (origin.isFile() && positions.size() <= MOST_LINES_IN_A_FLAG) {
            mends.add("leave " + (positions.size() == 1 ? "the row" : "the rows") + " out with --skip-rows "
                    + positions.stream()
                            .map(position -> Long.toString(origin.rowNumber().applyAsLong(position)))
                            .collect(Collectors.joining(",")));
        }
        Slip first = slips.get(0);
        first.term()
                .filter(term -> origin.isFile() && term.isAsWritten())
                .filter(term -> Double.parseDouble(TableOrigin.spell(first.value())) == first.value())
                .filter(term -> slips.stream()
                        .allMatch(slip -> slip.term().equals(first.term()) && slip.value() == first.value()))
                .ifPresent(term -> mends.add("make the value a gap with "
                        + Flags.of("na-in", term.column() + "=" + TableOrigin.spell(first.value()))));
        if (slips.stream().allMatch(slip -> slip.term().isEmpty())
                && fitted.family().isNormal()
                && !fitted.isCensored()) {
            mends.add("limit the pull with --family huber");
        }
        return String.join(", or ", mends);
    }
}
