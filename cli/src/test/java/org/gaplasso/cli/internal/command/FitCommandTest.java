package org.gaplasso.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.cli.internal.Run.TRIAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.Plugins;
import org.gaplasso.cli.internal.Run;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.spi.PluginFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FitCommandTest {
    private static final int QUICK_ROWS = 150;

    @TempDir
    Path folder;

    @Test
    void theSummaryGivesTheAnswerItsEvidenceAndTheChecks() {
        Run run = Run.of("fit", TRIAL, "--target", "outcome");

        assertThat(run.output())
                .containsPattern("^\\d+ of \\d+ features were selected for outcome: \\d firm")
                .containsPattern("\n  age +-0\\.2\\d+ .* -2\\.\\d+ +100% .*firm\n")
                .containsPattern("undetermined +the data cannot rule out .*vitamin_d")
                .containsPattern("kkt +holds");
        assertThat(run.out().lines()).hasSizeLessThan(32).allMatch(line -> line.length() <= 100);
        assertThat(run.err()).doesNotContain("\r", "\033");
    }

    @Test
    void whatIsWrittenHoldsTheHashOfTheInput() throws IOException, NoSuchAlgorithmException {
        String table = table(60, 3, 1);
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(table.getBytes(UTF_8)));

        Run printed = Run.withInput(table, "fit", "-", "--target", "y", "--json");
        Run.withInput(table, "fit", "-", "--target", "y", "--out", folder).output();

        assertThat(printed.json().at("/provenance/input/sha256").asText()).isEqualTo(hash);
        assertThat(Files.readString(folder.resolve("result.json"))).contains(hash);
        assertThat(Files.readString(folder.resolve("report.html"))).contains(hash);
    }

    @Test
    void anEmptyModelIsSaidInWords() {
        assertThat(Run.withInput(table(200, 5, 0), "fit", "-", "--target", "y").output())
                .startsWith("No feature was selected for y")
                .contains("would very likely have shown")
                .doesNotContain("coefficient", "NaN");
    }

    @Test
    void aHundredSelectedFeaturesAreAllNamedButNotAllTabulated() {
        String summary = Run.withInput(table(300, 100, 100), "fit", "-", "--target", "y", "--lambda", 0.001)
                .output();

        assertThat(summary).startsWith("100 of 100 features").contains("Also selected");
        IntStream.range(0, 100).forEach(j -> assertThat(summary).containsPattern("\\bx" + j + "\\b"));
        assertThat(summary.lines()).hasSizeLessThan(90);
    }

    @Test
    void namesAreUnicodeButNeverEscapeSequences() {
        String table = table(100, 2, 2).replace("x0", "größe").replace("x1", "a\033[2Jb");

        Run run = Run.withInput(table, "fit", "-", "--target", "y");

        assertThat(run.output()).contains("größe", "[2Jb");
        assertThat(run.out() + run.err()).doesNotContain("\033");
    }

    @Test
    void laterSourcesOverrideEarlierOnes() throws IOException {
        Path file = Files.writeString(
                folder.resolve("fit.yaml"),
                "imputer: zero\nselector: ebic\nseed: 3\nsolver: lars\ndata: {target: y}\n");

        JsonNode configuration = configuration(
                "--set seed=5 --seed 4 --imputer mean --preset paper --certifier kkt --force x2 --config", file);

        assertThat(configuration.at("/solver/name").asText()).isEqualTo("lars");
        assertThat(configuration.at("/selector/name").asText()).isEqualTo("cv");
        assertThat(configuration.get("imputer").toString()).contains("mean");
        assertThat(configuration.get("seed").asInt()).isEqualTo(5);
        assertThat(configuration.get("certifiers").findValuesAsText("name")).containsExactly("kkt");
        assertThat(configuration.get("force")).hasToString("[\"x2\"]");
    }

    @Test
    void listsSplitAtCommasExceptMissingValues() {
        JsonNode data = configuration("--target y --drop x1,x2 --drop x3 --na -200,0 --na", "-")
                .get("data");

        assertThat(data.get("drop")).hasToString("[\"x1\",\"x2\",\"x3\"]");
        assertThat(data.get("na")).hasToString("[\"-200,0\",\"-\"]");
    }

    @Test
    void lambdaIsThePlainLasso() {
        JsonNode configuration = configuration("--target y --selector fixed --lambda", 0.25);

        assertThat(configuration.at("/selector/lambda").asDouble()).isEqualTo(0.25);
        assertThat(configuration.get("weighting").asText()).isEqualTo("none");
    }

    @Test
    void allConfigurationProblemsComeAtOnceAndBeforeTheTable() {
        String message = Run.of(
                        "fit",
                        "absent.csv",
                        "--imputer",
                        "maen",
                        "--lambda",
                        1,
                        "--selector",
                        "cv",
                        "--set",
                        "solver.tol",
                        "--seed",
                        "x",
                        "--threads",
                        0)
                .refusal();

        assertThat(message)
                .contains("--imputer: ", "Did you mean \"mean\"?", "--selector cv", "--set solver.tol", "--seed: ")
                .contains("--threads: ", "--target")
                .doesNotContain("absent.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|y|empty", "a,y;1,2;2,3|why|why", "a,y;1,2;Inf,3;2,5;3,4|y|line 3", "a,y;1,2;2,3,4;3,1|y|line 3"
            })
    void badTablesAreRefused(String table, String target, String expected) {
        assertThat(Run.withInput(table.replace(';', '\n'), "fit", "-", "--target", target)
                        .refusal())
                .contains(expected);
    }

    @Test
    void aMissingFileIsRefused() {
        assertThat(Run.of("fit", "absent.csv", "--target", "y").refusal()).contains("absent.csv");
    }

    @Test
    void theSavedConfigurationReproducesTheResult() throws IOException {
        Run first = Run.of("fit", TRIAL, "--target", "outcome", "--drop", "site", "--json", "--out", folder);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("result.json", "model.json", "config.yaml", "report.html");
        assertThat(first.output())
                .isEqualTo(Files.readString(folder.resolve("result.json")))
                .isEqualTo(Run.of("fit", TRIAL, "--config", folder.resolve("config.yaml"), "--json", "--threads", 1)
                        .output());
    }

    @Test
    void theOutputFolderIsCheckedFirstAndNeverReplacesAnInput() throws IOException {
        Path input = Files.writeString(folder.resolve("result.json"), "not even a table");

        assertThat(Run.of("fit", input, "--target", "y", "--out", folder).refusal())
                .contains("would replace the input");
        assertThat(Run.of("fit", "absent.csv", "--target", "y", "--out", input).refusal())
                .contains("is not a folder");
        assertThat(input).hasContent("not even a table");
    }

    @ParameterizedTest
    @MethodSource("imputers")
    void everyImputerWorksWithEverySolverOnARealTable(String imputer) throws IOException {
        List<String> lines = Files.readAllLines(Run.publicTable("communities_crime.csv"));
        Path table = Files.write(folder.resolve("crime.csv"), lines.subList(0, 1 + QUICK_ROWS));
        List<JsonNode> selections = Kind.SOLVER.factories(Plugins.onClassPath()).stream()
                .map(solver -> Run.of(
                                "fit",
                                table,
                                "--target",
                                "ViolentCrimesPerPop",
                                "--drop",
                                "state,county,community,communityname,fold",
                                "--imputer",
                                imputer,
                                "--solver",
                                solver.name(),
                                "--lambda",
                                0.02,
                                "--certifier",
                                "kkt",
                                "--set",
                                "evidence=false",
                                "--json")
                        .json())
                .map(result -> {
                    // Coefficients that are pooled over copies solve no one Lasso.
                    assertThat(result.at("/certificates/0/verdict").asText())
                            .isEqualTo(imputer.equals("multiple-imputation") ? "inconclusive" : "holds");
                    return result.get("selected");
                })
                .toList();

        assertThat(selections).containsOnly(selections.get(0));
        // The few complete rows are another sample, and lead to another column.
        assertThat(selections.get(0))
                .map(JsonNode::asText)
                .contains(imputer.equals("complete-cases") ? "PctIlleg" : "PctKids2Par");
    }

    static List<String> imputers() {
        return Kind.IMPUTER.factories(Plugins.onClassPath()).stream()
                .map(PluginFactory::name)
                .toList();
    }

    private static JsonNode configuration(String flags, Object last) {
        Object[] arguments = ("fit - --json " + flags + " LAST").split(" ", -1);
        arguments[arguments.length - 1] = last.toString();
        return Run.withInput(table(60, 5, 1), arguments).json().findPath("configuration");
    }

    /** Returns independent features x0, x1, … and a response y that is the sum of the first few and noise. */
    static String table(int rows, int features, int drivers) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder(
                IntStream.range(0, features).mapToObj(j -> "x" + j).collect(Collectors.joining(",", "", ",y\n")));
        for (int i = 0; i < rows; i++) {
            double response = random.nextGaussian();
            for (int j = 0; j < features; j++) {
                double value = random.nextGaussian();
                response += j < drivers ? value : 0;
                csv.append((float) value).append(',');
            }
            csv.append((float) response).append('\n');
        }
        return csv.toString();
    }
}
