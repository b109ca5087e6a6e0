package org.gaplasso.experiments.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.gaplasso.Listener;
import org.gaplasso.Plugins;
import org.gaplasso.experiments.internal.scenario.FakeTables;
import org.gaplasso.experiments.internal.score.Measure;
import org.gaplasso.internal.config.Located;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
    private static final Plugins PLUGINS = Plugins.onClassPath();
    private static final Listener NOBODY = new Listener() {};
    private static final Located DOCUMENT = new Located(
            Map.of(
                    "trials", 3,
                    "pipelines", Map.of("plain", Map.of("imputer", "mean", "weighting", "none")),
                    "scenario", Map.of("rows", 40, "columns", 4, "support", 2, "missing", List.of(0.1, 0.3))),
            "");

    @TempDir
    Path folder;

    private static Study study(String... assignments) {
        Located document = DOCUMENT;
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            document = Overrides.set(document, parts[0], new Located(parts[1], ""));
        }
        return StudyReader.read(document, "test", StudyReader.Choice.ALL, PLUGINS, new FakeTables(0));
    }

    private List<Tally> run(Study study, String journalName, int threads) {
        try (Journal journal = Journal.open(folder.resolve(journalName), false)) {
            return new Runner(study, journal, NOBODY).run(threads);
        }
    }

    private long reused(Study study) {
        try (Journal journal = Journal.open(folder.resolve("first"), false)) {
            return new Runner(study, journal, NOBODY).done();
        }
    }

    private static List<Map<Measure, Double>> withoutTimes(List<Tally> tallies) {
        return tallies.stream()
                .flatMap(tally -> tally.outcomes().stream())
                .map(outcome -> {
                    Map<Measure, Double> measures = new EnumMap<>(outcome.measures());
                    measures.remove(Measure.SECONDS);
                    return measures;
                })
                .toList();
    }

    @Test
    void aScenarioScoresTheSameAtAnyPositionAndThreadCount() {
        List<Tally> first = run(study(), "first", 1);
        List<Tally> moved = run(study("scenario.missing=0.3,0.2,0.1"), "second", 3);

        assertThat(withoutTimes(List.of(moved.get(2), moved.get(0))))
                .isEqualTo(withoutTimes(first))
                .doesNotHaveDuplicates();
    }

    @Test
    void aJournalCutAnywhereResumesToTheSameResult() throws IOException {
        Study study = study();
        List<Tally> whole = run(study, "first", 1);
        byte[] journal = Files.readAllBytes(folder.resolve("first"));

        for (int length : new int[] {0, 10, journal.length / 2, journal.length - 3, journal.length - 1}) {
            Files.write(folder.resolve("first"), Arrays.copyOf(journal, length));
            assertThat(withoutTimes(run(study, "first", 2))).isEqualTo(withoutTimes(whole));
            assertThat(reused(study)).isEqualTo(6);
        }
    }

    @Test
    void aDamagedLineIsRunAgain() throws IOException {
        run(study(), "first", 1);
        Path journal = folder.resolve("first");
        Files.writeString(journal, Files.readString(journal).replaceFirst("F1=", "F1=9"));

        assertThat(reused(study())).isEqualTo(5);
    }

    @Test
    void onlyTheFitsThatAChangeLeavesAloneAreReused() {
        Study study = study();
        run(study, "first", 1);

        assertThat(reused(study("trials=5", "title=Another"))).isEqualTo(6);
        assertThat(reused(study("scenario.missing=0.30,0.5"))).isEqualTo(3);
        assertThat(reused(study("seed=2"))).isZero();
        assertThat(reused(study("scenario.noise=0.2"))).isZero();
        assertThat(reused(study("pipelines.plain.selector.gamma=0.5"))).isZero();
        assertThat(reused(new Study("", "", 3, 1, true, study.pipelines(), study.groups(), "rebuilt")))
                .isZero();
    }

    @Test
    void aChangedTableIsAnotherScenarioAndAMovedOneIsNot() {
        BiFunction<String, Double, String> identity = (name, shift) -> StudyReader.read(
                        Overrides.set(DOCUMENT, "scenario", new Located(Map.of("table", name, "support", 1), "")),
                        "test",
                        StudyReader.Choice.ALL,
                        PLUGINS,
                        new FakeTables(shift))
                .groups()
                .get(0)
                .scenarios()
                .get(0)
                .identity();

        assertThat(identity.apply("here.csv", 0.0))
                .isEqualTo(identity.apply("there.csv", 0.0))
                .isNotEqualTo(identity.apply("here.csv", 1.0));
    }

    @Test
    void twoRunsCannotShareAJournal() {
        try (Journal first = Journal.open(folder.resolve("first"), false)) {
            assertThat(first.find("anything")).isEmpty();
            assertThatThrownBy(() -> Journal.open(folder.resolve("first"), true))
                    .hasMessageContaining("Another run is writing");
        }
    }

    @Test
    void certifiersAndEvidenceRunOnlyOnRequest() {
        Map<String, Object> silent =
                study("pipelines.plain.preset=paper").pipelines().get(0).settings();
        Map<String, Object> asked = study("pipelines.plain.evidence=true", "pipelines.plain.certifiers=kkt")
                .pipelines()
                .get(0)
                .settings();

        assertThat(silent).containsEntry("evidence", false).containsEntry("certifiers", List.of());
        assertThat(asked).containsEntry("evidence", true);
        assertThat(asked.get("certifiers").toString()).contains("kkt");
    }
}
