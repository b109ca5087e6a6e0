package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gaplasso.Model;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** New rows are checked against what the saved model saw. */
class PredictChecksTest {
    private static final String HEADER = "age,humid,smoker,ill,mood,spare";
    private static final List<String> MOODS = List.of("low", "medium", "high");

    @TempDir
    static Path folder;

    private static Model model;

    private final List<Notice> heard = new ArrayList<>();

    @BeforeAll
    static void train() {
        Random random = new Random(1);
        String table = lines(HEADER + ",y\nnot data", 200, i -> {
            int age = 20 + random.nextInt(60);
            int humid = 20 + random.nextInt(70);
            double y = 0.2 * age + 0.1 * humid + 4 * (i % 2) + 3 * (i / 2 % 2) + 2 * (i % 3);
            return (i == 7 ? 999 : age) + "," + humid + "%," + (i % 2 == 1 ? "TRUE," : "FALSE,") + i / 2 % 2 + ","
                    + MOODS.get(i % 3) + "," + random.nextInt(50) + "," + y;
        });
        Dataset data = read(table, "skip-rows", 2, "na-in", "age=999").withTarget("y");
        Models.write(Samples.quick("mean").build().fit(data).model(), folder.resolve("model.json"));
        model = Models.read(folder);
    }

    @Test
    void anOrderedColumnNeedsTheNewFormatAndIsPredictedFromItsWords() throws IOException {
        assertThat(Files.readString(folder.resolve("model.json"))).contains("\"format\": 2");
        assertThat(predict("40,50%,TRUE,0,High,7")).isEqualTo(expected(40, 0.5, 1, 0, 3, 7));
        assertThat(heard).isEmpty();
    }

    @Test
    void theSameValuesMayBeWrittenOtherwise() {
        assertThat(predict("40,0.5,1,no,high,7")).isEqualTo(expected(40, 0.5, 1, 0, 3, 7));
        assertThat(heard).isEmpty();
    }

    @Test
    void trainingsTokensApplyButNotItsLines() {
        assertThat(predict("999,50%,TRUE,0,high,7")).isEqualTo(expected(NaN, 0.5, 1, 0, 3, 7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40,50,TRUE,0,low,7         | different-unit | "humid" (bare numbers here
            40%,50%,TRUE,0,low,7       | different-unit | "age" ("%" here
            -999,50%,TRUE,0,low,7      | out-of-range   | --na-in "age=-999"
            -1,50%,TRUE,0,low,7        | out-of-range   | -1 on line 2
            40,50%,TRUE,2,low,7        | out-of-range   | training had 0 to 1
            4,50%,TRUE,0,low,7         | out-of-range   | and 4 more cells
            ,50%,TRUE,0,,7             | absent-columns | "age", "mood"
            40,50%,TRUE,0,low,spilled  | stray-cells    | "spilled" on line 2
            """)
    void whatTheModelNeverSawIsPointedOut(String row, String code, String words) {
        predict((row + "\n").repeat(5));
        assertThat(heard).anySatisfy(notice -> {
            assertThat(notice.code()).isEqualTo(code);
            assertThat(notice.prominent()).isTrue();
            assertThat(notice.message()).contains(words);
        });
    }

    @Test
    void aLimitReachesTheModel() {
        Matrix gaps = Matrix.ofRows(new double[] {NaN, NaN, NaN, NaN, NaN, NaN});
        Matrix row = Matrix.ofRows(new double[] {NaN, 0.5, 1, 0, 3, 7})
                .withLimits(gaps, Matrix.ofRows(new double[] {25, NaN, NaN, NaN, NaN, NaN}));
        assertThat(predict("<25,50%,TRUE,0,high,7"))
                .isEqualTo(model.predict(row).get(0).value());
        assertThat(codes(heard)).containsExactly("censored-cells");
    }

    @Test
    void aRateIsTakenOverEachRowsExposure() {
        String table = lines("x,years,n", 60, i -> i % 4 + "," + (1 + i % 5) + "," + (1 + i % 5) * (2 + i % 4));
        Model counts = Samples.quick("mean")
                .build()
                .fit(read(table, "exposure", "years").withTarget("n"))
                .model();
        double rate = counts.predict(new double[] {2}).get(0).value();
        Matrix predicted = read(Samples.predict(counts, "id,x,years\na,2,100\nb,2,0\nc,2,\n", heard, "id"))
                .values();
        assertThat(predicted.get(0, 0)).isCloseTo(100 * rate, within(1e-9));
        assertThat(predicted.get(0, 1)).isGreaterThan(Math.sqrt(100 * rate));
        assertThat(predicted.column(0)).endsWith(0, NaN);
        assertThat(read(Samples.predict(counts, "x\n2\n", heard)).values().get(0, 0))
                .isEqualTo(rate);
        assertThat(codes(heard)).containsExactly("absent-exposure", "absent-exposure");
        assertRefused(() -> Samples.predict(counts, "x,years\n2,-1\n", heard), "line 2", "negative");
    }

    @Test
    void aValueWithoutALogarithmIsNamedByItsLine() {
        Dataset data = read(lines("x,y", 40, i -> (i + 0.5) + "," + (3 * Math.log(i + 0.5) + i % 3 * 0.1)))
                .withTarget("y");
        Model logged = Samples.quick("mean").set("log", "x").build().fit(data).model();
        assertRefused(() -> Samples.predict(logged, "x\n2\n0\n", heard), "line 3", "--na-in \"x=0\"");
    }

    private double predict(String rows) {
        String first = Samples.predict(model, HEADER + "\n" + rows + "\n", heard)
                .lines()
                .toList()
                .get(1);
        return Double.parseDouble(first.split(",", -1)[0]);
    }

    private static double expected(double... row) {
        return model.predict(row).get(0).value();
    }
}
