package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.filled;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.message;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;

import java.util.List;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CensoredCellsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<0.04",
                "< 0.04",
                "<=0.04",
                "≤ 0.04",
                "<4E-2",
                "<LOD (0.04)",
                "< LOQ=0.04",
                "<0.04 (LOD)",
                "ND (<0.04)"
            })
    void aCellBelowALimitIsCensored(String cell) {
        Table table = read(lines("x;y", 20, i -> (i == 3 ? cell : i == 4 ? "" : i + ".5") + ";" + i % 7));
        Matrix values = table.values();
        assertThat(values.get(3, 0)).isNaN();
        assertThat(values.upperLimit(3, 0)).isEqualTo(0.04);
        assertThat(values.lowerLimit(3, 0)).isEqualTo(-NONE);
        assertThat(values.isCensored(4, 0)).isFalse();
        assertThat(table.features().get(0).range().orElseThrow().low()).isEqualTo(0.5);
        assertThat(message(table, "censored-cells")).contains("1 cell ", "\"x\" (1)");
    }

    @Test
    void eachCellHasItsOwnLimitInItsColumnsDialect() {
        Dataset data = read("x;y\n<0,5;1,5\n>1.000;<2\n3,5;≥9\n<0,2;4\n").withTarget("y");
        assertThat(data.values().upperLimit(0, 0)).isEqualTo(0.5);
        assertThat(data.values().lowerLimit(1, 0)).isEqualTo(1000);
        assertThat(data.values().upperLimit(3, 0)).isEqualTo(0.2);
        assertThat(data.response()).containsExactly(1.5, NaN, NaN, 4);
        assertThat(data.censoredResponse().orElseThrow().upperLimit(1, 0)).isEqualTo(2);
        assertThat(data.censoredResponse().orElseThrow().lowerLimit(2, 0)).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,x_LOD         | 0.7   | 0.3 | false
            x (LOD 0.25),z  | 0.7   | 0.25 | false
            x,z             | <0.1  | 0.1 | false
            x,z             | 0.7   | 0.7 | true
            """)
    void aLimitThatIsOnlyNamedIsLookedUp(String header, String other, double limit, boolean assumed) {
        Table table = read(header + "\n< LOD,0.3\n" + other + ",0.3\n1.5,0.3\nBDL,0.3\n2.5,0.3\n");
        assertThat(table.values().upperLimit(0, 0)).isEqualTo(limit);
        assertThat(table.values().upperLimit(3, 0)).isEqualTo(limit);
        assertThat(codes(table.notices()).contains("assumed-limits")).isEqualTo(assumed);
    }

    @Test
    void theOpenEndsOfClassesAreLevels() {
        assertThat(names(read(
                        lines("age", 30, i -> List.of("<18", "18-65", ">65").get(i % 3)))))
                .containsExactly("age=18-65", "age=<18", "age=>65");
        assertThat(names(read(lines("kids", 40, i -> i % 4 == 3 ? ">2" : "" + i % 4))))
                .contains("kids=>2");
    }

    @Test
    void onlyRealStraysAreBlamed() {
        assertRefused(
                () -> read(lines("x", 60, i -> i == 9 ? "lost" : i % 2 == 0 ? "<0.5" : i + ".5")),
                "\"lost\" is not a number",
                "with --na \"lost\".");
    }

    @Test
    void aFillStaysOnItsSideOfTheLimitAndAResponseKeepsItsText() {
        String table = lines("x,y", 40, i -> (i == 0 ? "<0.5" : i == 1 ? ">90" : i + ".5") + "," + (i == 0 ? "<1" : i));
        List<String> rows =
                filled(read(table + ",\n3,4\n", "target", "y")).lines().toList();
        assertThat(rows.get(1)).endsWith(",<1");
        assertThat(Double.parseDouble(rows.get(1).split(",", -1)[0])).isStrictlyBetween(0.0, 0.5);
        assertThat(Double.parseDouble(rows.get(2).split(",", -1)[0])).isGreaterThan(90);
    }
}
