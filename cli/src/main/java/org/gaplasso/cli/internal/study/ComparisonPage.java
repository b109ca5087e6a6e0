package org.gaplasso.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.page.Page;
import org.gaplasso.cli.internal.page.Template;
import org.gaplasso.experiments.internal.scenario.Keys;
import org.gaplasso.experiments.internal.score.Estimate;
import org.gaplasso.experiments.internal.score.Score;
import org.gaplasso.experiments.internal.study.Study;
import org.gaplasso.experiments.internal.study.Tally;
import org.gaplasso.internal.Version;
import org.gaplasso.io.Configurations;
import org.gaplasso.spi.Option;

/** The page of a study: for each panel its plots and figures, and then what was run. */
final class ComparisonPage {
    private static final Template TEMPLATE = Template.of(ComparisonPage.class, "compare.html");

    /** In the tables only, since other plots show the same. */
    private static final Set<Score> UNPLOTTED = Set.of(Score.MISSED_FEATURES, Score.ORACLE_F1, Score.ORACLE_L2_ERROR);

    record Chapter(String title, String setting, String axis, List<Part> parts) {}

    record Part(
            String heading,
            String explanation,
            List<String> charts,
            boolean open,
            List<String> headings,
            List<Row> rows) {}

    record Row(String label, String pipeline, String failed, List<Figure> cells) {}

    record Figure(String value, String interval) {}

    record Probabilities(String heading, String explanation, String chart, List<CalibrationView.Line> lines) {}

    record Listing(String name, String text) {}

    private ComparisonPage() {}

    static String render(Comparison comparison) {
        Study study = comparison.study();
        String body = TEMPLATE.render(Map.of(
                "title", study.title(),
                "description", study.description(),
                "overview", comparison.overview(),
                "troubles", comparison.troubles(),
                "sections",
                        Panel.of(comparison).stream()
                                .map(panel -> chapter(comparison, panel))
                                .toList(),
                "probabilities", probabilities(comparison.calibration()),
                "version", Version.CURRENT,
                "seed", study.seed(),
                "pipelines",
                        study.pipelines().stream().map(ComparisonPage::listing).toList(),
                "scenarios",
                        study.groups().stream().map(ComparisonPage::listing).toList()));
        return Page.render(study.title(), body, ComparisonPage.class, "compare.css");
    }

    private static List<Probabilities> probabilities(CalibrationView calibration) {
        return calibration.chart().stream()
                .map(chart -> new Probabilities(
                        CalibrationView.HEADING, CalibrationView.EXPLANATION, chart, calibration.lines()))
                .toList();
    }

    private static Chapter chapter(Comparison comparison, Panel panel) {
        List<Part> parts = Stream.of(Score.Topic.values())
                .map(topic -> part(panel, topic, comparison.scores(panel, topic)))
                .filter(part -> !part.headings().isEmpty())
                .toList();
        return new Chapter(panel.title().isEmpty() ? "Scores" : panel.title(), setting(panel), panel.axis(), parts);
    }

    /** Says what all scenarios of the panel have in common. */
    private static String setting(Panel panel) {
        List<String> shared = new ArrayList<>();
        for (Option<?> key : Keys.ALL) {
            List<String> values = panel.tallies()
                    .map(tally -> tally.scenario().value(key.name()))
                    .distinct()
                    .toList();
            if (values.size() == 1 && !values.get(0).isEmpty()) {
                shared.add(key.name() + " " + values.get(0));
            }
        }
        boolean synthetic =
                panel.tallies().allMatch(tally -> tally.scenario().table().isEmpty());
        return (synthetic ? "Synthetic data. " : "")
                + (shared.isEmpty() ? "" : "Throughout: " + String.join(", ", shared) + ".");
    }

    private static Part part(Panel panel, Score.Topic topic, List<Score> scores) {
        PanelCharts charts = new PanelCharts(panel);
        List<Row> rows = new ArrayList<>();
        for (int position = 0; position < panel.positions().size(); position++) {
            String label = charts.label(position);
            for (Tally tally : panel.positions().get(position).tallies()) {
                rows.add(new Row(
                        label,
                        tally.pipeline().name(),
                        ScoreWords.failed(tally),
                        scores.stream().map(score -> figure(tally, score)).toList()));
                label = "";
            }
        }
        return new Part(
                ScoreWords.heading(topic),
                ScoreWords.explanation(topic),
                scores.stream()
                        .filter(score ->
                                !UNPLOTTED.contains(score) && (score != Score.SELECTED || !scores.contains(Score.F1)))
                        .map(charts::chart)
                        .toList(),
                charts.numbered()
                        || panel.tallies().anyMatch(tally -> !tally.failures().isEmpty()),
                scores.stream().map(score -> ScoreWords.of(score).title()).toList(),
                rows);
    }

    private static Figure figure(Tally tally, Score score) {
        ScoreWords words = ScoreWords.of(score);
        Optional<Estimate> estimate = tally.estimate(score);
        return new Figure(words.value(estimate), words.interval(estimate));
    }

    private static Listing listing(Study.Entrant entrant) {
        return new Listing(
                entrant.name(), Configurations.toYaml(entrant.pipeline().configuration()));
    }

    private static Listing listing(Study.Group group) {
        return new Listing(
                group.name(),
                Keys.ALL.stream()
                        .map(Option::name)
                        .filter(key -> !group.values(key).isEmpty())
                        .map(key -> key + ": " + String.join(", ", group.values(key)))
                        .collect(Collectors.joining("\n")));
    }
}
