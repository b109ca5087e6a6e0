package org.gaplasso.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class SafeOutputTest {
    @Test
    void terminalTextHasNoEscapes() {
        assertThat(SafeText.terminal("a\033[2J\r\u009B\nλ")).isEqualTo("a\\u001b[2J\\u000d\\u009b\nλ");
        assertThat(SafeText.terminal(Character.toString(0x202E))).isEqualTo("\\u202e");
    }

    @Test
    void formulasAreDefusedButNumbersAreNot() {
        for (String formula : List.of("=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1")) {
            assertThat(SafeText.csvCell(formula)).isEqualTo("'" + formula);
        }
        for (String harmless : List.of("-2.5", "-1e-3", "+7", "-200,0", "-", "a=b", "")) {
            assertThat(SafeText.csvCell(harmless)).isEqualTo(harmless);
        }
    }

    @Test
    void csvQuotesWhatWouldSplit() {
        StringBuilder out = new StringBuilder();
        CsvOutput csv = new CsvOutput(out);
        csv.row(List.of("a,b", "x;=1", "say \"no\"", -0.1, 3.0, Double.NaN, 7));
        csv.row(List.of(Double.NaN));
        assertThat(out).hasToString("\"a,b\",\"x;=1\",\"say \"\"no\"\"\",-0.1,3,,7\n\"\"\n");
    }

    @Test
    void jsonHasNoEscapesAndNoInfinities() throws IOException {
        StringWriter out = new StringWriter();
        JsonOutput.write(List.of("\u009B\177λ", Double.NaN, new double[] {1, Double.POSITIVE_INFINITY}), out);
        assertThat(out).hasToString("[\"\\u009b\\u007Fλ\", null, [1.0, null]]\n");
    }
}
