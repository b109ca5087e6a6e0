package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.InputException;
import org.gaplasso.io.Table;
import org.gaplasso.io.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The references are mice's, from {@code make.R} beside them. */
class PoolingTest {
    private static final Path TABLE = Path.of("src/test/resources/pooling/table.csv");
    private static final Map<String, Result> FITS = new HashMap<>();

    /** Of an interval's width: about four standard errors of the difference between two runs of so many copies. */
    private static final double MONTE_CARLO = 0.07;

    private static Table table(String family) {
        return Tables.read(
                TABLE,
                Configuration.empty()
                        .with("data.target", family)
                        .with("data.drop", family.equals("gaussian") ? "binomial" : "gaussian"));
    }

    private static Pipeline.Builder pipeline() {
        return Pipeline.builder()
                .preset("multiple-imputation")
                .set("imputer.steps", 4)
                .set("held-out", false);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/pooling/references.csv", numLinesToSkip = 1)
    void intervalsAgreeWithMice(String family, String term, double lower, double upper) {
        Result.Interval found = FITS.computeIfAbsent(family, name -> pipeline()
                        .family(name)
                        .set("force", "x1,x2,x3")
                        .set("imputer.copies", 150)
                        .build()
                        .fit(table(name).withTarget(name)))
                .intervals()
                .get(term);

        assertThat(new double[] {found.lower(), found.upper()})
                .containsExactly(new double[] {lower, upper}, within(MONTE_CARLO * (upper - lower)));
    }

    @Test
    void drawsComeInLongFormBelowTheTableWithItsGaps() {
        StringBuilder out = new StringBuilder();
        table("gaussian").writeDraws(pipeline().build(), 2, out);
        List<String> lines = out.toString().lines().toList();

        assertThat(lines).hasSize(1 + 3 * 400).startsWith(".imp,.id,x1,x2,x3,gaussian,binomial");
        assertThat(lines.subList(1, 401))
                .allMatch(line -> line.startsWith("0,"))
                .anyMatch(line -> line.contains("NA"));
        for (int row = 1; row <= 400; row++) {
            String cells = lines.get(row).substring(1);
            String observed = cells.replace(".", "\\.").replace("NA", "[-0-9.eE]+");
            assertThat(lines.get(400 + row)).matches("1" + observed).startsWith("1," + row + ",");
            assertThat(lines.get(800 + row)).matches("2" + observed);
        }
    }

    @Test
    void anImputerThatDoesNotDrawIsRefused() {
        assertThatThrownBy(() -> table("gaussian").writeDraws(Pipeline.builder().build(), 2, new StringBuilder()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("gaussian", "no draws");
    }
}
