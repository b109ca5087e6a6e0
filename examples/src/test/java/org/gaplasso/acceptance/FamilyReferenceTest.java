package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Certificate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares every family with R's figures for one complete synthetic table. */
class FamilyReferenceTest {
    private static final Path FOLDER = Path.of("src/test/resources/families");

    record Reference(String family, double lambda, double lassoShare, boolean weighted, double[] figures) {
        @Override
        public String toString() {
            return family + " at " + lambda;
        }
    }

    private static Stream<Reference> references(String method) throws Exception {
        return Files.readAllLines(FOLDER.resolve("references.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(method))
                .map(cells -> new Reference(
                        cells[0],
                        Double.parseDouble(cells[2]),
                        Double.parseDouble(cells[3]),
                        Boolean.parseBoolean(cells[4]),
                        Arrays.stream(cells)
                                .skip(5)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
    }

    static Stream<Reference> glmnet() throws Exception {
        return references("glmnet");
    }

    static Stream<Reference> refits() throws Exception {
        return references("refit");
    }

    private static Dataset data(Reference reference) throws Exception {
        Matrix table = Matrix.ofRows(Files.readAllLines(FOLDER.resolve("table.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
        double[][] x = table.selectColumns(IntStream.range(0, 8).toArray()).toRows();
        Dataset data =
                switch (reference.family) {
                    case "gaussian" -> Dataset.of(x, table.column(8));
                    case "binomial" -> Dataset.of(x, table.column(9));
                    case "poisson" -> Dataset.of(x, table.column(10)).withExposure(table.column(11));
                    default -> Dataset.of(x, table.column(12)).withEvents(table.column(13));
                };
        return reference.weighted ? data.withWeights(table.column(14)) : data;
    }

    @ParameterizedTest
    @MethodSource("glmnet")
    void aGivenLambdaIsGlmnetsProblemForEverySolver(Reference reference) throws Exception {
        double largest = Arrays.stream(reference.figures).map(Math::abs).max().orElseThrow();
        for (String solver : List.of("coordinate-descent", "lars", "admm")) {
            Result result = Pipeline.builder()
                    .family(reference.family)
                    .solver(solver)
                    .lambda(reference.lambda)
                    .set("l1-ratio", reference.lassoShare)
                    .set("evidence", false)
                    .certifiers("kkt")
                    .build()
                    .fit(data(reference));

            double[] ours = IntStream.rangeClosed(1, 8)
                    .mapToDouble(j -> result.model().coefficients().getOrDefault("x" + j, 0.0))
                    .toArray();
            assertThat(ours).as(solver).containsExactly(reference.figures, within(1e-5 * largest));
            assertThat(result.certificates().get("kkt").verdict()).as(solver).isEqualTo(Certificate.Verdict.HOLDS);
        }
    }

    @ParameterizedTest
    @MethodSource("refits")
    void theDefaultIsTheFamilysOwnFitWithIntervalsAsWideOrALittleWider(Reference reference) throws Exception {
        Result result = Pipeline.builder()
                .family(reference.family)
                .set("force", "x1,x2,x3")
                .build()
                .fit(data(reference));

        assertThat(result.model().selected()).isEqualTo(Synthetic.FIRST_THREE);
        for (int j = 0; j < 3; j++) {
            String name = Synthetic.FIRST_THREE.get(j);
            Result.Interval interval = result.intervals().get(name);
            assertThat(result.model().coefficients().get(name)).isCloseTo(reference.figures[j], withinPercentage(1e-4));
            assertThat((interval.upper() - interval.lower()) / (2 * 1.96 * reference.figures[3 + j]))
                    .isBetween(0.99, 1.25);
        }
    }
}
