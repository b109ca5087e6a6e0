package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.page.Page;
import org.gaplasso.cli.internal.page.Template;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;
import org.gaplasso.io.Configurations;
import org.gaplasso.spi.Certificate;

/** Puts report.html together. Every part caps what it shows, so the page stays small for any table. */
public final class Report {
    private static final Template TEMPLATE = Template.of(Report.class, "report.html");
    private static final int MOST_NOTICES = 100;
    private static final int LONGEST_MESSAGE = 1500;
    private static final int LONGEST_CONFIGURATION = 20_000;
    private static final int MOST_FEATURE_FIGURES = 10;

    record Fact(String name, String value) {}

    record Check(String name, String verdict, String summary, List<Fact> figures, boolean hasFigures) {}

    record View(
            String source,
            String target,
            Answer answer,
            FeatureTables features,
            List<HeldOutChart> heldOut,
            MissingPicture missing,
            PathCharts path,
            List<Check> checks,
            List<Notice> notices,
            List<Fact> provenance,
            String configuration) {}

    private Report() {}

    /** Returns the page for {@code result}, which was fitted to {@code data}. */
    public static String render(Result result, Dataset data) {
        Findings findings = new Findings(result, data);
        View view = new View(
                result.source().map(Dataset.Source::name).orElse(""),
                findings.target(),
                Answer.of(result, findings),
                FeatureTables.of(findings),
                HeldOutChart.of(result),
                MissingPicture.of(
                        data,
                        result.rowsUsed(),
                        findings.selected().stream().map(Finding::column).toList()),
                PathCharts.of(result, findings),
                result.certificates().entrySet().stream().map(Report::check).toList(),
                result.notices().stream()
                        .limit(MOST_NOTICES)
                        .map(notice -> new Notice(notice.code(), message(notice.message()), notice.prominent()))
                        .toList(),
                provenance(result, findings),
                Names.shortened(Configurations.toYaml(result.model().configuration()), LONGEST_CONFIGURATION));
        return Page.render(findings.target() + " · gaplasso report", TEMPLATE.render(view), Report.class, "report.css");
    }

    static String message(String text) {
        return Names.shortened(text, LONGEST_MESSAGE);
    }

    private static Check check(Map.Entry<String, Certificate> named) {
        Certificate certificate = named.getValue();
        List<Fact> figures = new ArrayList<>();
        certificate.figures().forEach((name, value) -> figures.add(new Fact(name, Numbers.brief(value, 4))));
        certificate.featureFigures().forEach((name, values) -> figures.add(new Fact(name, byFeature(values))));
        figures.removeIf(figure -> figure.value().isEmpty());
        return new Check(
                named.getKey(),
                Names.of(certificate.verdict()),
                message(certificate.summary()),
                figures,
                !figures.isEmpty());
    }

    private static String byFeature(Map<String, Double> values) {
        return Names.list(
                values.entrySet().stream()
                        .map(entry -> entry.getKey() + " " + Numbers.brief(entry.getValue(), 3))
                        .toList(),
                MOST_FEATURE_FIGURES);
    }

    private static List<Fact> provenance(Result result, Findings findings) {
        List<Fact> facts = new ArrayList<>();
        result.source().ifPresent(source -> {
            facts.add(new Fact("Table", source.name()));
            facts.add(new Fact("SHA-256", source.sha256()));
        });
        facts.add(new Fact(
                "Rows", Numbers.count(result.rowsRead()) + " read, " + Numbers.count(result.rowsUsed()) + " fitted"));
        facts.add(new Fact("Method", findings.method()));
        facts.add(new Fact("Made by", "gaplasso " + result.version()));
        return facts;
    }
}
