package org.gaplasso.internal.engine;

import java.util.Optional;
import org.gaplasso.Result;
import org.gaplasso.internal.model.Derivation;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.ColumnTally;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.spi.Family;

/**
 * An input in the terms of its model, with its response checked and coded.
 *
 * @param coding codes the response of any of the input's rows
 * @param rows with a column for every term
 * @param penalties of every term
 */
record Prepared(
        Input input,
        Terms terms,
        boolean logsTarget,
        Named<Family> family,
        Optional<Result.Events> events,
        Rows.Change coding,
        Rows rows,
        Columns columns,
        double[] penalties) {

    static Prepared of(Input input, Run run) {
        ColumnTally raw = input.rows().tally(new ColumnTally(input.features().size()));
        TermChoice choice = new TermChoice(run, input, raw);
        Terms terms = choice.terms();
        double[] penalties = Penalties.of(run.plan(), terms);
        OutcomeCheck outcome = new OutcomeCheck(run.plan(), input, raw, choice.logsTarget());
        run.plan().requireSupport(outcome.family());
        Derivation derivation = terms.derivation();
        Rows.Change coding = outcome.recodes() ? outcome.coding() : batch -> batch;

        boolean unchanged = derivation.changesNothing() && !outcome.recodes();
        Rows rows = unchanged ? input.rows() : input.rows().map(change(derivation, coding));
        ColumnTally tally = unchanged ? raw : rows.tally(new ColumnTally(terms.size()));
        Columns columns = Columns.of(terms.asFeatures(), input.features().size(), input.target(), tally)
                .withoutRareLevels(penalties);
        choice.notices().forEach(run::notice);
        return new Prepared(
                input,
                terms,
                choice.logsTarget(),
                outcome.family(),
                outcome.events(),
                coding,
                rows,
                columns,
                penalties);
    }

    /** Returns what makes any of the input's rows such {@link #rows}. */
    Rows.Change change() {
        return change(terms.derivation(), coding);
    }

    private static Rows.Change change(Derivation derivation, Rows.Change coding) {
        return batch -> coding.apply(batch.derive(derivation));
    }

    /** Learns the imputer, and fills the usable terms. */
    FilledTable fill(Run run) {
        return FilledTable.of(rows, family, columns, penalties, run);
    }

    /** Returns the name of the response that is fitted. */
    String target() {
        return logsTarget ? Terms.logOf(input.target()) : input.target();
    }
}
