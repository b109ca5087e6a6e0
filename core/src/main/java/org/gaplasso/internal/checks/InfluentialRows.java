package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaplasso.spi.Family;

/** Finds wild cells and responses that decide a verdict, and selects again without their rows. */
final class InfluentialRows implements Check {
    /** The share of all squared residuals that wild responses must hold. */
    private static final double DOMINANT = 0.25;

    /** The share of a coefficient by which wild cells must move it. */
    private static final double MOVED = 0.25;

    /** A smaller count is never wild, however little was expected. */
    private static final int SMALLEST_WILD_COUNT = 10;

    @Override
    public Findings examine(Specimen specimen, Findings earlier) {
        List<Slip> slips = new ArrayList<>(earlier.warnsOf(SkewedResponse.CODE) ? List.of() : wildResponses(specimen));
        Map<Integer, List<Fence.Cell>> wild =
                specimen.survey().wildCells(specimen.fitted().rows().count());
        Map<String, String> doubts = new HashMap<>();
        if (!wild.isEmpty()) {
            Set<Long> suspects = Slip.positions(slips);
            wild.values().forEach(cells -> cells.forEach(cell -> suspects.add(cell.position())));
            Regression others = without(specimen, suspects);
            wild.forEach((j, cells) -> judge(specimen, others, j, cells, slips, doubts));
        }
        return slips.isEmpty() ? Findings.doubting(doubts) : warn(specimen, slips, doubts);
    }

    /** An event or a time cannot be wild, and a robust family has dealt with it. */
    private static List<Slip> wildResponses(Specimen specimen) {
        CheckedFit fitted = specimen.fitted();
        boolean isCount = fitted.outcome() == Family.Outcome.COUNT;
        CellSurvey survey = specimen.survey();
        double whole = fitted.response().squares();
        if (!(isCount || (fitted.family().isNormal() && survey.squares() > 1e-12 * whole))
                || fitted.response().hasTwoValues()) {
            return List.of();
        }
        double[] residuals = survey.residuals();
        double[] roots = specimen.regression().roots();
        Arrays.setAll(
                residuals,
                i -> residuals[i] * roots[i] / Math.sqrt(specimen.rows().weights()[i]));
        Map<Long, Double> responses = new HashMap<>();
        survey.strays().forEach(stray -> responses.put(stray.position(), stray.response()));
        List<Fence.Cell> wild = Fence.around(residuals)
                .wildAmong(
                        survey.strays().stream()
                                .filter(stray -> !isCount || stray.response() >= SMALLEST_WILD_COUNT)
                                .map(stray -> new Fence.Cell(stray.position(), stray.residual()))
                                .toList(),
                        fitted.rows().count());
        double squares =
                wild.stream().mapToDouble(cell -> cell.value() * cell.value()).sum();
        return squares < DOMINANT * survey.squares()
                ? List.of()
                : wild.stream()
                        .map(cell -> new Slip(
                                cell.position(), responses.getOrDefault(cell.position(), 0.0), Optional.empty()))
                        .toList();
    }

    private static Regression without(Specimen specimen, Set<Long> positions) {
        double[] roots = specimen.regression().roots().clone();
        Arrays.setAll(roots, i -> positions.contains(specimen.positions()[i]) ? 0 : roots[i]);
        return specimen.regression(roots);
    }

    /** The tail of a skewed column lies on the line that the other rows draw. A slip does not. */
    private static void judge(
            Specimen specimen,
            Regression others,
            int j,
            List<Fence.Cell> cells,
            List<Slip> slips,
            Map<String, String> doubts) {
        Term term = specimen.term(j);
        int member = Arrays.stream(specimen.members()).boxed().toList().indexOf(j);
        double change;
        double error;
        if (member >= 0) {
            change = others.coefficient(member);
            error = others.error(member);
        } else {
            double[] tame = specimen.cells(j);
            Arrays.setAll(tame, i -> others.roots()[i] > 0 ? tame[i] / specimen.spread(j) : Double.NaN);
            Regression.Trial trial = others.trial(Cells.centred(tame));
            change = trial.coefficient();
            error = Math.abs(change) / trial.strength();
        }
        double before = specimen.fitted().coefficient(j);
        double after = before + change;
        boolean moved = Math.abs(change) >= (Specimen.SHOWN + 0.5) * error
                && Math.abs(change) >= MOVED * Math.max(Math.abs(before), Math.abs(after));
        double squares = cells.stream()
                .mapToDouble(cell -> Math.pow(cell.value() - term.summary().mean(), 2))
                .sum();
        boolean dominant = squares >= term.summary().squares() / 2;
        if (moved && squares >= MOVED * term.summary().squares()) {
            cells.forEach(cell -> slips.add(new Slip(cell.position(), cell.value(), Optional.of(term))));
        } else if (!dominant || (before != 0 && Math.abs(after) >= Specimen.SHOWN * error)) {
            return;
        }
        doubts.put(
                term.name(),
                "rests on extreme cells, as in "
                        + specimen.origin().row(cells.get(cells.size() - 1).position()));
    }

    private static Findings warn(Specimen specimen, List<Slip> slips, Map<String, String> doubts) {
        CheckedFit fitted = specimen.fitted();
        CheckedFit.Rerun rerun = fitted.refit().apply(Slip.positions(slips));
        Optional<Set<String>> selected = rerun.selected();
        for (int j = 0; j < specimen.width(); j++) {
            String name = specimen.term(j).name();
            if (selected.isEmpty() || selected.get().contains(name) != fitted.isSelected(j)) {
                doubts.putIfAbsent(name, "the selection changes without a few extreme rows");
            }
        }
        return Findings.doubting(doubts).warning("influential-rows", SlipWords.of(specimen, slips, rerun));
    }
}
