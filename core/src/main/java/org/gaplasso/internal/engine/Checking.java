package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.Listener;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.checks.CheckedFit;
import org.gaplasso.internal.checks.Checks;
import org.gaplasso.internal.checks.Findings;
import org.gaplasso.internal.checks.TableOrigin;
import org.gaplasso.internal.checks.Term;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.evidence.Doubts;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Sample;

/** Hands a fit to the {@link Checks}, and tells the user what they find. */
final class Checking {

    private Checking() {}

    static Doubts of(Prepared prepared, Fit fit) {
        FilledTable table = fit.table();
        Columns columns = table.columns();
        Terms terms = prepared.terms();
        List<Term> usable = Arrays.stream(columns.usable())
                .mapToObj(j -> new Term(
                        terms.name(j),
                        terms.source(j),
                        terms.isMark(j),
                        terms.derivation().isLogged(j),
                        columns.summaries().get(j)))
                .toList();
        TableOrigin origin = origin(prepared, table.run());
        Findings found = Checks.of(
                new CheckedFit(
                        usable,
                        columns.response(),
                        columns.tally().censoredResponses() > 0,
                        fit.estimate().likelihood(),
                        fit.estimate().weighting(),
                        table.rows(),
                        table.filled(),
                        table::sample,
                        positions -> without(positions, prepared.input(), table.run())),
                origin);
        found.notices().forEach(table.run()::notice);
        return found.doubts().and(aboutSuspects(prepared.input(), usable, origin));
    }

    /** The reader has warned of these columns already. */
    private static Doubts aboutSuspects(Input input, List<Term> terms, TableOrigin origin) {
        Set<String> suspects =
                new HashSet<>(input.used().map(Dataset::suspectColumns).orElse(Set.of()));
        origin.kept().forEach(suspects::remove);
        String why = "a likely code for missing was read as a number";
        return new Doubts(
                suspects.contains(input.target()) ? Optional.of(why + " in the target") : Optional.empty(),
                terms.stream()
                        .filter(term -> suspects.contains(term.source().column()))
                        .collect(Collectors.toMap(Term::name, term -> why)));
    }

    private static TableOrigin origin(Prepared prepared, Run run) {
        Input input = prepared.input();
        Optional<int[]> lines = input.used().flatMap(Dataset::lines);
        return new TableOrigin(
                input.target(),
                prepared.logsTarget(),
                input.source().isPresent() && lines.isPresent(),
                row -> lines.map(all -> (long) all[(int) row]).orElse(row + 1),
                input.used().map(Dataset::identifiers).orElse(Map.of()),
                input.setting(DataSettings.KEEP, run.plan()).orElse(List.of()));
    }

    private static CheckedFit.Rerun without(Set<Long> positions, Input input, Run run) {
        int most = Sample.rowsToFit(input.features().size());
        Sample sample = Sample.of(input.rows(), most, run.seed(), run.workers());
        int[] others = IntStream.range(0, sample.positions().length)
                .filter(i -> !positions.contains(sample.positions()[i]))
                .toArray();
        return new CheckedFit.Rerun(
                selectedOn(input, sample.rows().select(others), run),
                sample.rows().count() == input.rows().count());
    }

    private static Optional<Set<String>> selectedOn(Input input, LocalRows rows, Run run) {
        Run aside = Run.start(run.plan(), new Listener() {}, run.workers()).forFold();
        try {
            Fit fit = Fit.of(Prepared.of(input.withRows(rows), aside).fill(aside));
            Set<String> names = new LinkedHashSet<>();
            Arrays.stream(fit.support())
                    .forEach(j -> names.add(fit.table().run().featureName(j)));
            return Optional.of(names);
        } catch (InputException tooFew) {
            return Optional.empty();
        }
    }
}
