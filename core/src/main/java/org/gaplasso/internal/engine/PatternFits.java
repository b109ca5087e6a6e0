package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.Submodels;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Imputer;

/** Fits a model to each set of rows that an imputer sets apart. */
final class PatternFits {
    /** With fewer events, or fewer rows without one, a submodel would predict worse than the model of all rows. */
    private static final int FEWEST_EVENTS = 10;

    private PatternFits() {}

    static Submodels of(FilledTable table, boolean logsTarget) {
        List<int[]> sets = table.rows()
                .inMemory()
                .map(rows -> ask(rows.all().values(), table))
                .orElse(List.of());
        List<Submodels.Submodel> submodels = new ArrayList<>();
        List<String> accounts = new ArrayList<>();
        long covered = 0;
        for (int[] set : sets) {
            Optional<Submodels.Submodel> fitted = fit(table, table.localRows().select(set), logsTarget);
            if (fitted.isPresent()) {
                submodels.add(fitted.get());
                accounts.add(account(fitted.get(), set.length, table.run()));
                covered += set.length;
            }
        }
        if (!sets.isEmpty()) {
            table.run()
                    .notice(Notice.info(
                            "submodels",
                            covered + " of " + table.rows().count()
                                    + " rows have a pattern of gaps with a model of its own"
                                    + (accounts.isEmpty() ? "" : ": " + Columns.list(accounts))
                                    + ". The coefficients and the evidence are those of the model of all rows, which"
                                    + " predicts every other pattern after filling its gaps."));
        }
        return new Submodels(List.copyOf(submodels));
    }

    private static List<int[]> ask(Matrix values, FilledTable table) {
        Named<Imputer> imputer = table.run().plan().imputer();
        Blame blame = imputer.blame();
        List<int[]> sets = blame.call(() -> List.copyOf(imputer.plugin().submodels(values, table.run())));
        if (table.isTimed() && !sets.isEmpty()) {
            throw blame.broken("asked for submodels of a time, whose relative hazards would share no baseline");
        }
        Set<BitSet> seen = new HashSet<>();
        for (int[] set : sets) {
            KeptRows.requireRows(blame, set, values.rows());
            BitSet gaps = Submodels.gapsOf(values, set[0]);
            if (!seen.add(gaps)
                    || Arrays.stream(set)
                            .anyMatch(row -> !Submodels.gapsOf(values, row).equals(gaps))) {
                throw blame.broken("asked for submodels that do not have one pattern of gaps each");
            }
        }
        return sets;
    }

    /** Returns nothing if the rows cannot carry a model. */
    private static Optional<Submodels.Submodel> fit(FilledTable table, LocalRows rows, boolean logsTarget) {
        Family.Outcome outcome = table.family().plugin().outcome();
        long events =
                Arrays.stream(rows.all().response().values()).filter(y -> y > 0).count();
        long rarer = outcome == Family.Outcome.EVENT ? Math.min(events, rows.count() - events) : events;
        if (rows.units() < 2 || (outcome != Family.Outcome.NUMBER && rarer < FEWEST_EVENTS)) {
            return Optional.empty();
        }
        Columns columns = table.columns().ofOtherRows(rows, table.penalties());
        Fit fit = Fit.of(FilledTable.of(
                rows, table.family(), columns, table.penalties(), table.run().forCompleteRows()));
        if (fit.unfinished().isPresent()) {
            return Optional.empty();
        }
        LinearFit own = fit.linear();
        double[] coefficients = new double[table.working().width()];
        Arrays.stream(own.support()).forEach(j -> coefficients[columns.usable()[j]] = own.coefficients()[j]);
        return Optional.of(new Submodels.Submodel(
                Submodels.gapsOf(rows.all().values(), 0),
                new LinearFit(own.intercept(), coefficients),
                fit.scale(logsTarget)));
    }

    private static String account(Submodels.Submodel submodel, int rows, Run run) {
        List<String> lacking =
                submodel.gaps().stream().mapToObj(run::featureName).toList();
        return (lacking.isEmpty() ? "no gap" : "without " + Suggestions.some(lacking, 2)) + " (" + rows + " rows, "
                + submodel.fit().support().length + " selected)";
    }
}
