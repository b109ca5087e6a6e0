package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.Family;

/** Finds columns that are nearly the target, alone or as a simple function of two. */
final class Leak implements Check {
    private static final int FEWEST_ROWS = 15;

    /** Squared rank correlations: of a leak, and of one whose name or company already speaks against it. */
    private static final double NEARLY = 0.985;

    private static final double CLOSE = 0.8;

    /** Ranks are not worth taking below this correlation. */
    private static final double RELATED = 0.35;

    /** The share of an event's variance that a column's levels, or one cut of its numbers, must explain. */
    private static final double TELLS_EVENT = 0.85;

    /** The share of the rows in which a column that is a second copy of the outcome equals it. */
    private static final double OFTEN_EQUAL = 1.0 / 3;

    private static final double EQUAL_BY_CHANCE = 0.03;

    @Override
    public Findings examine(Specimen specimen, Findings earlier) {
        TableOrigin origin = specimen.origin();
        Map<String, List<Integer>> columns = specimen.columns();
        columns.keySet().removeAll(origin.kept());
        Map<String, String> leaks = new LinkedHashMap<>();

        if (!specimen.fitted().response().hasTwoValues()) {
            findCopies(specimen, columns, leaks);
        }
        if (specimen.fitted().response().hasTwoValues() || specimen.fitted().outcome() == Family.Outcome.TIME) {
            columns.forEach((column, terms) -> {
                if (tellsEvent(specimen, terms)) {
                    leaks.putIfAbsent(column, "all but tells the outcome");
                } else if (gapsTellEvent(specimen, terms.get(0))) {
                    leaks.putIfAbsent(column, "all but tells the outcome by whether it is missing");
                }
            });
        }
        if (leaks.isEmpty()) {
            return Findings.NONE;
        }
        addCompanions(specimen, columns, leaks);
        return warn(specimen, columns, leaks);
    }

    private static void findCopies(Specimen specimen, Map<String, List<Integer>> columns, Map<String, String> leaks) {
        TableOrigin origin = specimen.origin();
        double[] target = target(specimen);
        double[] ranks = Cells.ranks(specimen.rows().response().values());
        List<Integer> amounts = columns.values().stream()
                .map(terms -> terms.get(0))
                .filter(j -> specimen.term(j).isAmount())
                .toList();
        double[] related = new double[specimen.width()];
        int[] partners = new int[target.length];
        Arrays.setAll(partners, i -> Math.floorMod(Partition.mix(i), partners.length));
        for (int j : amounts) {
            String column = specimen.term(j).column();
            double[] cells = specimen.cells(j);
            related[j] = Math.abs(Cells.correlation(cells, ranks));
            boolean namedAlike = WarningWords.areAlike(column, origin.target());
            double closeness = related[j] >= RELATED && (namedAlike || ordersAlike(cells, target, partners))
                    ? closeness(cells, target)
                    : 0;
            if (closeness >= (namedAlike ? CLOSE : NEARLY)) {
                leaks.put(column, follows(closeness));
            } else if (related[j] >= RELATED && isOftenEqual(cells, target)) {
                leaks.put(column, "equals it in many rows");
            }
        }
        Bands bands = new Bands(target, ranks);
        columns.forEach((column, terms) -> {
            if (bands.areCutBy(specimen.levels(terms))) {
                leaks.putIfAbsent(column, "is a banding of it");
            }
        });
        if (leaks.isEmpty()) {
            Formula.find(specimen, amounts, related, target).ifPresent(formula -> {
                leaks.put(formula.first(), "gives it, in " + formula.kind() + " with " + formula.second());
                leaks.put(formula.second(), "is the other part");
            });
        }
    }

    private static double[] target(Specimen specimen) {
        Response response = specimen.rows().response();
        double[] target = new double[response.size()];
        Arrays.setAll(target, i -> response.isCensored(i) ? Double.NaN : response.values()[i]);
        return target;
    }

    /** Ranks are costly, so first compare some pairs of rows. A near copy orders all but about one in twenty as the target does. */
    private static boolean ordersAlike(double[] cells, double[] target, int[] partners) {
        int alike = 0;
        int unlike = 0;
        double most = mostAgainst(cells.length);
        for (int i = 0; i < cells.length && (alike <= most || unlike <= most); i++) {
            int other = partners[i];
            double agreement = Math.signum(cells[i] - cells[other]) * Math.signum(target[i] - target[other]);
            alike += agreement > 0 ? 1 : 0;
            unlike += agreement < 0 ? 1 : 0;
        }
        return Math.min(alike, unlike) <= mostAgainst(alike + unlike);
    }

    private static double mostAgainst(int pairs) {
        return 0.06 * pairs + Math.sqrt(pairs);
    }

    private static String follows(double closeness) {
        return String.format(Locale.ROOT, "has a rank correlation of %.3f with it", Math.sqrt(closeness));
    }

    /** Returns the squared rank correlation, which any rising or falling function of the target keeps at 1. */
    private static double closeness(double[] cells, double[] target) {
        int[] both = Cells.complete(cells, target);
        if (both.length < FEWEST_ROWS) {
            return 0;
        }
        return Math.pow(
                Cells.correlation(Cells.ranks(Response.pick(cells, both)), Cells.ranks(Response.pick(target, both))),
                2);
    }

    /** A time to relapse is the time to death wherever there was no relapse. */
    private static boolean isOftenEqual(double[] cells, double[] target) {
        int equal = 0;
        for (int i = 0; i < cells.length; i++) {
            equal += cells[i] == target[i] ? 1 : 0;
        }
        if (equal < FEWEST_ROWS) {
            return false;
        }
        int[] both = Cells.complete(cells, target);
        int byChance = 0;
        for (int k = 0; k < both.length; k++) {
            byChance += cells[both[k]] == target[both[(k + both.length / 3) % both.length]] ? 1 : 0;
        }
        return equal >= OFTEN_EQUAL * both.length && byChance <= EQUAL_BY_CHANCE * both.length;
    }

    private static boolean tellsEvent(Specimen specimen, List<Integer> terms) {
        double[] codes = specimen.levels(terms);
        return !(terms.size() == 1 && isUnrelated(specimen, codes))
                && tellsEvent(specimen, codes, specimen.term(terms.get(0)).isAmount());
    }

    /** A cause of death is missing for the living. */
    private static boolean gapsTellEvent(Specimen specimen, int term) {
        if (specimen.term(term).summary().count() == specimen.fitted().rows().count()) {
            return false;
        }
        double[] gaps = specimen.gaps(term);
        return !isUnrelated(specimen, gaps) && tellsEvent(specimen, gaps, false);
    }

    private static boolean isUnrelated(Specimen specimen, double[] codes) {
        return Math.abs(Cells.correlation(codes, specimen.rows().response().outcomes())) < RELATED;
    }

    private static boolean tellsEvent(Specimen specimen, double[] codes, boolean isAmount) {
        double[] outcomes = specimen.rows().response().outcomes();
        int[] seen = Cells.complete(codes);
        double[] all = Response.pick(outcomes, seen);
        double most = Arrays.stream(all).max().orElse(0);
        double[] events = Cells.map(all, outcome -> outcome == most ? 1 : 0);
        double count = Arrays.stream(events).sum();
        if (Math.min(count, seen.length - count) < FEWEST_ROWS) {
            return false;
        }
        double[] cells = Response.pick(codes, seen);
        if (!isAmount) {
            return Grouping.of(cells).likeness(events) >= TELLS_EVENT;
        }
        // A strong and honest predictor leaves some overlap, so a number is held to more than levels are.
        double[] ranks = Cells.ranks(cells);
        double wins = Kernels.dot(ranks, events, ranks.length) - count * (count - 1) / 2;
        double concordance = wins / (count * (seen.length - count));
        return Math.max(concordance, 1 - concordance) >= 0.995;
    }

    /** Adds what would take a leak's place once it is dropped: its near twins, and the event of a second time. */
    private static void addCompanions(
            Specimen specimen, Map<String, List<Integer>> columns, Map<String, String> leaks) {
        List<String> found = List.copyOf(leaks.keySet());
        columns.forEach((column, terms) -> {
            int j = terms.get(0);
            boolean twin = specimen.term(j).isAmount()
                    && !specimen.fitted().response().hasTwoValues()
                    && found.stream().anyMatch(leak -> WarningWords.areAlike(leak, column));
            double closeness = twin ? closeness(specimen.cells(j), target(specimen)) : 0;
            if (closeness >= CLOSE) {
                leaks.putIfAbsent(column, follows(closeness));
            } else if (specimen.fitted().outcome() == Family.Outcome.TIME
                    && terms.size() == 1
                    && !specimen.term(j).isAmount()) {
                found.stream()
                        .filter(leak -> WarningWords.areAlike(leak, column))
                        .findFirst()
                        .ifPresent(leak -> leaks.putIfAbsent(column, "seems to belong to " + leak));
            }
        });
    }

    private static Findings warn(Specimen specimen, Map<String, List<Integer>> columns, Map<String, String> leaks) {
        List<Integer> terms = leaks.keySet().stream()
                .flatMap(column -> columns.getOrDefault(column, List.of()).stream())
                .toList();
        Map<String, String> doubts = new HashMap<>();
        terms.forEach(j -> doubts.put(specimen.term(j).name(), "may be the target in another form"));
        boolean used = terms.stream().anyMatch(specimen.fitted()::isSelected);
        List<String> how = leaks.entrySet().stream()
                .map(leak -> leak.getKey() + " " + leak.getValue())
                .toList();
        String names = String.join(",", leaks.keySet());
        return Findings.doubting(doubts)
                .and(used ? Findings.doubtingAll("judged beside a likely leak") : Findings.NONE)
                .warning(
                        "likely-leak",
                        "The table seems to hold " + specimen.origin().target() + " in another form, which would hide"
                                + " what drives it: " + TableOrigin.list(how) + ". Give " + Flags.of("drop", names)
                                + ", unless that is truly known before the outcome.");
    }
}
