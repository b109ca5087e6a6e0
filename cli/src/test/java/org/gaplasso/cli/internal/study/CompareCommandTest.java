package org.gaplasso.cli.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final String SMALL = """
            trials: 2
            pipelines:
              default:
              =plain: {imputer: mean, weighting: none, evidence: true}
            scenario: {rows: 80, columns: 5, support: 2, missing: [0.1, 0.3]}
            """;

    @TempDir
    Path folder;

    private Run compare(String study, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        return Run.of(Stream.concat(Stream.of("compare", file, "--out", folder), Stream.of(flags))
                .toArray());
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    @Test
    void eachFamilyIsFittedScoredCalibratedAndExported() throws IOException {
        Path file = Files.writeString(folder.resolve("families.yaml"), """
                trials: 1
                pipelines: {default: {evidence: true}}
                scenario: {rows: 200, columns: 4, support: 1, signal: 1.5, family: [binomial, poisson, cox]}
                """);
        Path out = folder.resolve("families");

        String first = Run.of("compare", file, "--out", out).output();
        String resumed = Run.of("compare", file, "--out", out).output();
        Run.of("compare", file, "--out", out, "--export").output();

        assertThat(first)
                .isEqualTo(resumed)
                .contains("Probabilities by fifths", "cover")
                .doesNotContain("failed");
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .filteredOn(line -> line.contains("held_out_score"))
                .hasSize(3);
        assertThat(Files.readAllLines(out.resolve("calibration.csv")))
                .anyMatch(line -> line.contains("cox") && line.contains(",0.8,1,"));
        assertThat(Files.readAllLines(out.resolve("tables.csv"))).contains("table-3.csv,scenario,family=cox,cox,1");
        assertThat(Files.readAllLines(out.resolve("table-3.csv")))
                .filteredOn(line -> line.matches("0,[^,]+,[01],.*"))
                .hasSize(200);
    }

    @Test
    void printsEachFamilyOfScoresApartAndResumes() throws IOException {
        String first = compare(SMALL).output();
        List<String> trials = lines("trials.csv");
        Run second = compare(SMALL);

        assertThat(first)
                .containsSubsequence(
                        "From the data alone", "default", "With an oracle λ", "Calibration of the evidence");
        assertThat(trials).hasSize(9).element(3).asString().contains(",'=plain,1,ok,");
        assertThat(lines("summary.csv").get(0)).endsWith(",missing,pipeline,trials,failed,score,estimate,low,high");
        assertThat(second.err()).contains("8 of 8 fits");
        assertThat(second.output()).isEqualTo(first);
        assertThat(lines("trials.csv")).isEqualTo(trials);
        assertThat(compare(SMALL, "--fresh", "--trials", 1).err()).doesNotContain("Resuming");
    }

    @Test
    void aFailedTrialIsRecordedAndCounted() throws IOException {
        String out = compare(SMALL, "--set", "pipelines.default.force=x9", "--set", "scenario.missing=0.2")
                .output();

        assertThat(out).contains("2 failed", "2 of 4 fits failed", "default failed in 2 trials", "x9");
        assertThat(lines("trials.csv"))
                .filteredOn(line -> line.contains(",failed,") && line.contains("x9"))
                .hasSize(2);
        assertThat(lines("summary.csv")).anyMatch(line -> line.endsWith("default,2,2,,,,"));
        assertThat(compare(SMALL, "--set", "pipelines.default.force=x9", "--pipeline", "default")
                        .refusal())
                .contains("4 of 4 fits failed");
    }

    @Test
    void reportsEveryProblemWithItsLine() throws IOException {
        String study = """
                trails: 5
                pipelines:
                  a: {imputer: maen}
                scenarios:
                  b: {colums: 5, missing: [0.1, 2]}
                  c: {filter: chain, width: 60}
                  d: {table: "${GAPLASSO_NOT_SET}/x.csv"}
                  e: {table: absent.csv}
                """;

        assertThat(compare(study).refusal().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 1", "Did you mean \"trials\"?"),
                        line -> assertThat(line).contains("line 3", "Did you mean \"mean\"?"),
                        line -> assertThat(line).contains("line 5", "Did you mean \"columns\"?"),
                        line -> assertThat(line).contains("line 5", "\"2\" will not do for missing"),
                        line -> assertThat(line).contains("line 6", "width is 60, but the number of columns is 50"),
                        line -> assertThat(line).contains("line 7", "GAPLASSO_NOT_SET is not set"),
                        line -> assertThat(line).contains("line 8", "There is no file"));
        assertThat(folder.resolve("resume.journal")).doesNotExist();
    }

    @Test
    void refusesAKeyThatWouldChangeNothing() throws IOException {
        assertThat(compare(SMALL, "--set", "scenario.width=3").refusal())
                .contains("--set scenario.width: width has an effect only when filter is chain");
    }

    @Test
    void crossValidatesATableBesideTheStudyAndNeverReplacesIt() throws IOException {
        String study =
                "{trials: 2, pipelines: {a: {imputer: mean}}, scenario: {table: mine.csv, data: {target: outcome}}}";
        Files.copy(Run.TRIAL, folder.resolve("mine.csv"));
        Files.copy(Run.TRIAL, folder.resolve("trials.csv"));

        assertThat(compare(study, "--set", "scenario.table=trials.csv").refusal())
                .contains("would replace the input");
        assertThat(folder.resolve("trials.csv")).hasSameBinaryContentAs(Run.TRIAL);
        assertThat(compare(study).output())
                .containsPattern("selected +R² +secs")
                .doesNotContain("oracle");
    }
}
