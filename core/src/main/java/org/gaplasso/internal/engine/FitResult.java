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
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.config.Version;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.LinearModel;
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
        Map<String, Evidence> evidence,
        Map<String, Certificate> certificates,
        List<Notice> notices,
        List<PathPoint> path,
        String criterion,
        Optional<Dataset.Source> source)
        implements Result {

    /** Certifies the fit, weighs the evidence and puts it all in the user's terms. */
    static Result of(Input input, Fit fit) {
        Run run = fit.table().run();
        Model model = model(input, fit);
        noteDuplicatesAmong(model.selected(), fit.table());
        RowBlocks blocks = new RowBlocks(fit);
        CertifierContext context = new CertifierContext(fit, blocks);
        Map<String, Certificate> certificates = context.certifyAll();
        Map<String, Evidence> evidence = run.plan().general().get(Plan.EVIDENCE)
                ? EvidenceGathering.of(fit, blocks, context.frequenciesForEvidence())
                : Map.of();
        run.solving().warning(fit.selection().lasso()).ifPresent(run::notice);
        return new FitResult(
                model,
                input.rowsRead(),
                input.rows().count(),
                fit.selection().lasso().lambda(),
                fit.rSquared(),
                standardDeviations(fit.table().columns()),
                Collections.unmodifiableMap(evidence),
                Collections.unmodifiableMap(certificates),
                List.copyOf(run.notices()),
                path(fit),
                fit.selection().criterion(),
                input.source());
    }

    @Override
    public String version() {
        return Version.CURRENT;
    }

    private static Model model(Input input, Fit fit) {
        FilledTable table = fit.table();
        Map<String, Object> readWith =
                input.source().map(Dataset.Source::settings).orElse(Map.of());
        return new LinearModel(
                input.target(),
                input.features(),
                table.filler(),
                fit.linear(),
                table.working().spreads(),
                fit.noise().forNewRows(),
                table.run().plan().effective(readWith));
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
