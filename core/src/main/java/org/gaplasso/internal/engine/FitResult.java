package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.Evidence;
import org.gaplasso.Model;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.Version;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.evidence.Doubts;
import org.gaplasso.internal.evidence.Verdicts;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.LinearModel;
import org.gaplasso.internal.model.Submodels;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Solution;

/** The one implementation of {@link Result}. It keeps none of the rows. */
record FitResult(
        Model model,
        long rowsRead,
        long rowsUsed,
        double lambda,
        double trainingRSquared,
        Map<String, Double> standardDeviations,
        Verdicts verdicts,
        Map<String, Certificate> certificates,
        List<Notice> notices,
        List<PathPoint> path,
        String criterion,
        Optional<Dataset.Source> source,
        Optional<Events> events,
        Optional<HeldOut> heldOut)
        implements Result {

    /** Certifies the fit, weighs the evidence and puts it all in the user's terms. */
    static FitResult of(Prepared prepared, Fitted fitted) {
        Fit fit = fitted.fit();
        Run run = fit.table().run();
        Input input = prepared.input();
        Model model = model(prepared, fit, fitted.submodels());
        noteDuplicatesAmong(model.selected(), fit.table());
        boolean weighsEvidence = run.plan().general().get(Plan.EVIDENCE);
        // Batches remember the variances of the last coefficients only, so the final ones are used first.
        double explained = fit.estimate().explained();
        Doubts ofFit = unfinished(fit).and(Separation.of(fit));
        Both<Doubts, double[]> checked = weighsEvidence
                ? Both.of(() -> Checking.of(prepared, fit), () -> FillBias.of(fit), run.workers())
                : new Both<>(Doubts.NONE, new double[0]);
        CertifierContext context = new CertifierContext(fit, new RowBlocks(fit));
        Map<String, Certificate> certificates = context.certifyAll();
        Verdicts verdicts = weighsEvidence
                ? EvidenceGathering.of(
                        fit,
                        prepared.terms(),
                        context.frequenciesForEvidence(),
                        checked.second(),
                        ofFit.and(checked.first()))
                : Verdicts.NONE;
        run.solving().warning(fit.selection().lasso(), fit.scaled().problem()).ifPresent(run::notice);
        return new FitResult(
                model,
                input.rowsRead(),
                input.rows().count(),
                fit.selection().lasso().lambda(),
                explained,
                standardDeviations(fit.table().columns()),
                fitted.amended(verdicts),
                Collections.unmodifiableMap(certificates),
                List.of(),
                path(fit),
                fit.selection().criterion(),
                input.source(),
                prepared.events(),
                Optional.empty());
    }

    /** Returns this result with what is known only when the whole run is over. */
    Result with(Optional<HeldOut> score, List<Notice> all) {
        return new FitResult(
                model,
                rowsRead,
                rowsUsed,
                lambda,
                trainingRSquared,
                standardDeviations,
                verdicts,
                certificates,
                List.copyOf(all),
                path,
                criterion,
                source,
                events,
                score);
    }

    @Override
    public Map<String, Evidence> evidence() {
        return verdicts.terms();
    }

    @Override
    public Map<String, Interval> intervals() {
        return verdicts.intervals();
    }

    @Override
    public Map<String, ColumnEvidence> columnEvidence() {
        return verdicts.columns();
    }

    @Override
    public List<FeatureSet> sets() {
        return verdicts.sets();
    }

    @Override
    public String version() {
        return Version.CURRENT;
    }

    private static Doubts unfinished(Fit fit) {
        Run run = fit.table().run();
        boolean solved = run.solving().allConverged() && fit.selection().lasso().status() == Solution.Status.CONVERGED;
        Optional<String> why = solved ? fit.unfinished() : Optional.of("the solver did not converge");
        return new Doubts(
                why.or(() -> Optional.of("the imputer did not converge").filter(any -> run.hasNotice("not-converged"))),
                Map.of());
    }

    private static Model model(Prepared prepared, Fit fit, Submodels submodels) {
        FilledTable table = fit.table();
        Map<String, Object> readWith =
                prepared.input().source().map(Dataset.Source::settings).orElse(Map.of());
        return new LinearModel(
                prepared.target(),
                prepared.terms(),
                table.filler(),
                fit.linear(),
                table.working().spreads(),
                fit.scale(prepared.logsTarget()),
                table.run().plan().withFamily(table.family()).effective(readWith),
                submodels);
    }

    private static void noteDuplicatesAmong(List<String> selected, FilledTable table) {
        List<String> sets = table.columns().duplicates().stream()
                .filter(set -> !Collections.disjoint(set, selected))
                .map(set -> String.join(" = ", set))
                .toList();
        if (!sets.isEmpty()) {
            table.run()
                    .notice(Notice.info(
                            "support-not-unique",
                            "The support is not unique: an identical column would do as well as a selected one ("
                                    + Columns.list(sets) + ")."));
        }
    }

    private static Map<String, Double> standardDeviations(Columns columns) {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int j = 0; j < columns.features().size(); j++) {
            byName.put(
                    columns.features().get(j).name(), columns.summaries().get(j).standardDeviation());
        }
        return Collections.unmodifiableMap(byName);
    }

    private static List<PathPoint> path(Fit fit) {
        List<PathPoint> path = new ArrayList<>();
        double[] scores = fit.selection().scores();
        for (Solution solution : fit.selection().path()) {
            LinearFit linear = fit.scaled().inUserUnits(solution.coefficients());
            Map<String, Double> coefficients = new LinkedHashMap<>();
            for (int j : linear.support()) {
                coefficients.put(fit.table().run().featureName(j), linear.coefficients()[j]);
            }
            path.add(new PathPoint(solution.lambda(), Collections.unmodifiableMap(coefficients), scores[path.size()]));
        }
        return List.copyOf(path);
    }
}
