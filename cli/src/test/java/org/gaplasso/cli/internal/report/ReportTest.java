package org.gaplasso.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final double GAP = Double.NaN;

    @Test
    void theAnswerComesFirstAndTheRestInOrder() {
        assertThat(report(Pipeline.builder(), table(300, 6, 2)))
                .containsSubsequence(
                        "<h1>2 features are firmly linked to y</h1>",
                        "y rises with feature_0, and falls with feature_1.",
                        "Selected features",
                        "95% interval",
                        "class=\"whisker\"",
                        "How well it predicts",
                        "What was missing",
                        "The Lasso path",
                        "chosen: λ",
                        "The selection curve",
                        "<h2>Checks",
                        "<h2>Notices",
                        "<h2>Provenance")
                .doesNotContain("NaN", "n/a", "null");
    }

    @Test
    void anEmptyModelIsAnAnswerToo() {
        assertThat(report(Pipeline.builder(), table(300, 6, 0)))
                .contains("No feature is firmly linked to y", "would very likely have shown")
                .doesNotContain("Selected features", "NaN", "n/a");
    }

    @Test
    void nothingIsCalledFirmWithoutEvidence() {
        String page = report(Pipeline.builder().lambda(0).set("evidence", false).certifiers(), table(100, 3, 2));

        assertThat(page.substring(page.indexOf("<body>")))
                .contains("3 of 3 features were selected", "no path to show", "No check was run")
                .doesNotContain("firm", "Probability", "n/a");
    }

    @ParameterizedTest
    @CsvSource({"100000, 8", "40, 20000"})
    void thePageStaysUnderTwoMegabytes(int rows, int columns) {
        Pipeline.Builder quick = Pipeline.builder().imputer("mean").set("weighting", "none");

        assertThat(report(quick, table(rows, columns, 1)).getBytes(UTF_8).length)
                .isLessThan(2_000_000);
    }

    @Test
    void theBusiestMissingPatternTakesLessThanAQuarterOfThat() {
        MissingPicture picture = MissingPicture.of(table(1200, 600, 0), 1200, List.of());

        assertThat(picture.shades().stream()
                        .mapToInt(shade -> shade.path().length())
                        .sum())
                .isBetween(1, 500_000);
    }

    @Test
    void thePictureOfTheGapsShowsOnlyRowsThatCouldBeFitted() {
        double[][] rows = {{GAP, 1}, {GAP, 2}, {1, GAP}, {2, 3}, {3, 4}, {4, 5}};
        Dataset data = Dataset.of(rows, new double[] {GAP, GAP, 1, 2, 3, 4});

        MissingPicture picture = MissingPicture.of(data, 4, List.of());

        assertThat(picture.labels()).containsExactly(new MissingPicture.Label("x2", "25%", false));
        assertThat(picture.summary()).contains("leaves out 2 rows", "3 of the 4 rows", "no row was dropped");
        assertThat(MissingPicture.of(data, 3, List.of()).summary())
                .contains("The fit used 3 of these rows")
                .doesNotContain("no row was dropped");
    }

    @Test
    void rowsAndColumnsWithTheSameGapsAreBroughtTogether() {
        double[][] rows = {{GAP, 1, 1, GAP}, {1, GAP, 1, 1}, {GAP, 1, 1, GAP}, {1, 1, 1, 1}};

        GapGrid grid = new GapGrid(Dataset.of(rows, new double[4]), Set.of());

        assertThat(grid.columns()).map(GapGrid.Column::name).containsExactly("x1", "x4", "x2");
        assertThat(grid.shares(3, 4)).isDeepEqualTo(new double[][] {{0, 0, 1, 1}, {0, 0, 1, 1}, {0, 1, 0, 0}});
        assertThat(grid.shares(1, 1)).isDeepEqualTo(new double[][] {{5.0 / 4 / 3}});
        assertThat(grid.completeRows()).isEqualTo(1);
    }

    private static String report(Pipeline.Builder pipeline, Dataset data) {
        return Report.render(pipeline.build().fit(data), data);
    }

    /** A quarter of the cells are missing, and the first features drive the response with alternating signs. */
    private static Dataset table(int rows, int columns, int drivers) {
        Random random = new Random(1);
        double[] response = random.doubles(rows, -0.5, 0.5).toArray();
        double[][] cells = new double[columns][];
        for (int j = 0; j < columns; j++) {
            cells[j] = random.doubles(rows, -1, 1).toArray();
            for (int i = 0; i < rows; i++) {
                response[i] += j < drivers ? Math.pow(-1, j) * cells[j][i] : 0;
                cells[j][i] = random.nextInt(4) == 0 ? GAP : cells[j][i];
            }
        }
        List<Feature> features = IntStream.range(0, columns)
                .mapToObj(j -> Feature.numeric("feature_" + j))
                .toList();
        return Dataset.of(features, Matrix.wrapColumns(rows, cells), "y", response);
    }
}
