package org.gaplasso.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaplasso.Plugins;
import org.gaplasso.cli.internal.Run;
import org.gaplasso.spi.PluginFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherCommandsTest {
    /** y = 2a + 1, and b is of no use. */
    private static final String LINE = "a,b,y\n1,5,3\n2,1,5\n4,4,9\n5,2,11\n7,7,15\n11,3,23\n";

    @Test
    void imputeKeepsEveryRowColumnAndObservedCell() {
        Run run = Run.withInput("a,b,c\n1.50,,7\n2.50,4,\n,8,9\n", "impute", "-", "--imputer", "mean", "--drop", "c");

        assertThat(run.output().lines().map(line -> line.replaceAll("\\.0\\b", "")))
                .containsExactly("a,b,c", "1.50,6,7", "2.50,4,", "2,8,9");
    }

    @Test
    void predictMatchesColumnsByNameAndCarriesAnIdentifier(@TempDir Path folder) {
        Run.withInput(LINE, "fit", "-", "--target", "y", "--lambda", 0, "--imputer", "mean", "--out", folder)
                .output();
        String rows = "b;who;a\n1;p1;10\n2;p2;\n";

        String csv = Run.withInput(rows, "predict", folder, "-", "--id", "who", "--delimiter", ";")
                .output();

        List<String> lines = csv.lines().toList();
        assertThat(lines).hasSize(3).first().isEqualTo("who,prediction,std_error");
        assertThat(lines.get(1)).startsWith("p1,");
        assertThat(number(lines.get(1), 1)).isCloseTo(21, within(1e-6));
        assertThat(number(lines.get(2), 1)).isCloseTo(11, within(1e-6));
        assertThat(Run.withInput(rows, "predict", folder.resolve("model.json"), "-", "--id", "who")
                        .output())
                .isEqualTo(csv);
    }

    @Test
    void aCellWithoutALogarithmIsRefusedWithItsLine(@TempDir Path folder) {
        Run.withInput(
                        LINE,
                        "fit",
                        "-",
                        "--target",
                        "y",
                        "--log",
                        "b",
                        "--lambda",
                        1,
                        "--imputer",
                        "mean",
                        "--out",
                        folder)
                .output();
        for (String cell : List.of("0", "-2.5", "<0")) {
            String rows = "a,b\n1,5.5\n\n2," + cell + "\n3,\n4,1.5\n";
            String mend = "b=" + cell;
            String[] words = {"line 4, column \"b\": " + cell + " has no logarithm", "--na-in \"" + mend + "\""};

            assertThat(Run.withInput(rows, "predict", folder, "-").refusal()).contains(words);
            assertThat(Run.withInput(rows, "impute", "-", "--log", "b").refusal())
                    .contains(words);
            assertThat(Run.withInput(rows, "impute", "-", "--log", "b", "--na-in", mend)
                            .output())
                    .hasLineCount(5);
            assertThat(Run.withInput(rows, "impute", "-", "--log", "b", "--draws", 2)
                            .refusal())
                    .contains(words);
        }
        assertThat(Run.withInput(LINE, "impute", "-", "--log", "bb").refusal()).contains("--log names \"bb\"");
    }

    @Test
    void predictRefusesWhatIsNotAModel(@TempDir Path folder) throws IOException {
        assertThat(Run.of("predict", folder, Run.TRIAL).refusal()).contains("model.json");
        assertThat(Run.of("predict", Files.writeString(folder.resolve("other.json"), "{}"), Run.TRIAL)
                        .refusal())
                .contains("other.json");
    }

    @Test
    void inspectNeedsNoTargetAndSaysHowEachColumnWasRead() {
        assertThat(Run.of("inspect", Run.TRIAL, "--drop", "sex").output())
                .startsWith("trial.csv: 600 rows, 29 columns (26 numeric, 2 categorical, 1 not used as features).")
                .containsPattern("\n  ldl +\\d\\d% +0\\.[5-8]\\d +cholesterol +0\\.[89]\\d ")
                .containsPattern("\n  sex +.*--drop")
                .contains("cholesterol, ldl, hdl and triglycerides", "graph is connected");
    }

    @Test
    void inspectFindsColumnsThatShareNoRow() {
        String halves = "a,b,c,d\n1.5,2,,\n3.5,1,,\n2.5,7,,\n,,4.5,2\n,,1.5,8\n,,2.5,3\n";

        assertThat(Run.withInput(halves, "inspect", "-").output())
                .contains("4 pairs of columns", "not connected", "a and b", "c and d");
    }

    @Test
    void inspectFindsTheNeverCoObservedPairsOfNhanes() {
        assertThat(Run.of("inspect", Run.publicTable("nhanes.csv"), "--imputer", "mean")
                        .output())
                .contains("99 of them with both numeric");
    }

    @Test
    void inspectIsConciseForAWideTableUnlessAsked() {
        String wide = FitCommandTest.table(20, 300, 0);

        assertThat(Run.withInput(wide, "inspect", "-", "--imputer", "mean")
                        .output()
                        .lines())
                .hasSizeLessThan(45)
                .anyMatch(line -> line.contains("--all"));
        assertThat(Run.withInput(wide, "inspect", "-", "--imputer", "mean", "--all")
                        .output()
                        .lines())
                .hasSizeGreaterThan(301);
    }

    @Test
    void pluginsAreDescribedFromTheirDeclarations() {
        String all = Run.of("plugins").output();
        for (PluginFactory<?> factory : Plugins.onClassPath().all()) {
            assertThat(all).contains("\n  " + factory.name() + " ");
            assertThat(Run.of("plugins", factory.name()).output().replaceAll("\\s+", " "))
                    .contains(factory.description())
                    .contains(Stream.concat(
                                    Stream.of(factory.name()),
                                    factory.options().stream()
                                            .flatMap(option ->
                                                    Stream.of(option.name(), option.help(), option.accepts())))
                            .toList());
        }
        assertThat(Run.of("plugins", "meadian").refusal()).contains("Did you mean \"median\"?");
    }

    private static double number(String line, int field) {
        return Double.parseDouble(line.split(",", -1)[field]);
    }

    @Test
    void censoredCellsAreCountedApartFromGaps(@TempDir Path results) throws IOException {
        String table = "x,y\n<0.5,1\n<0.5,2\n,3\n1.5,4\n2.5,6\n3.5,7\n4.5,9\n5.5,9\n6.5,12\n7.5,13\n";
        assertThat(Run.withInput(table, "inspect", "-", "--target", "y").output())
                .contains("10% of the cells are missing. Complete rows: 9.", "not counted as missing: 2 cells");
        Run.withInput(table, "fit", "-", "--target", "y", "--out", results).output();
        assertThat(Files.readString(results.resolve("report.html")))
                .contains("10% are missing", "2 cells in 1 feature column");
    }
}
