package org.gaplasso.cli.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.gaplasso.Plugins;
import org.gaplasso.cli.internal.Run;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.experiments.internal.scenario.Scenario;
import org.gaplasso.experiments.internal.scenario.ScenarioReader;
import org.gaplasso.internal.config.Located;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path folder;

    @Test
    void fitFindsTheTruthThatSimulateWrote() throws IOException {
        Run.of("simulate", "--rows", 300, "--columns", 8, "--support", 3, "--out", folder)
                .output();
        JsonNode truth =
                new ObjectMapper().readTree(folder.resolve("truth.json").toFile());

        JsonNode result = Run.of(
                        "fit",
                        folder.resolve("table.csv"),
                        "--target",
                        truth.get("target").asText(),
                        "--json")
                .json();

        assertThat(result.get("selected")).hasSize(3).isEqualTo(truth.get("selected"));
    }

    @Test
    void writesTheTableThatATrialFitsAtAnyThreadCount() {
        Map<String, Located> keys = new Located(Map.of("rows", 150, "columns", 500, "filter", "chain"), "").entries();
        Scenario scenario = new ScenarioReader(
                        new ShippedStudiesTest.StandIn(), Plugins.onClassPath(), new ArrayList<>())
                .grid(new Located("", ""), keys)
                .get(0);
        Dataset fitted = scenario.trial(7, 3).training();

        String table = Run.of(
                        "simulate",
                        "--rows",
                        150,
                        "--columns",
                        500,
                        "--filter",
                        "chain",
                        "--seed",
                        7,
                        "--trial",
                        3,
                        "--threads",
                        3)
                .output();

        double[][] written = table.lines()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toArray(double[][]::new);
        assertThat(Matrix.ofRows(written).column(500)).isEqualTo(fitted.response());
        assertThat(Arrays.copyOf(written[149], 500)).isEqualTo(fitted.values().row(149));
    }

    @Test
    void plantsASignalInAUsersTable() {
        String table = Run.of("simulate", "--table", Run.TRIAL, "--drop", "outcome", "--support", 1, "--rows", 20)
                .output();

        assertThat(table.lines())
                .hasSize(21)
                .first()
                .asString()
                .contains("hba1c")
                .doesNotContain("outcome")
                .endsWith(",y");
    }

    @Test
    void namesTheFlagAtFault() {
        assertThat(Run.of("simulate", "--columns", 5, "--width", 3).refusal())
                .contains(
                        "support is 10, but the number of columns is 5",
                        "--width: width has an effect only when filter is chain");
        assertThat(Run.of("simulate", "--missing", 20).refusal()).contains("--missing: \"20\" will not do");
    }
}
