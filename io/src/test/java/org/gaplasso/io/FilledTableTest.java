package org.gaplasso.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.filled;
import static org.gaplasso.io.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gaplasso.data.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilledTableTest {
    @Test
    void keepsEveryRowColumnAndObservedCell() {
        String table = """
                id;dose;size;site;note;never;y
                007;1.50;1,5;north;first, "best";;1
                008;NA;2,5;south;;;NA
                ;;;;;;
                010;2.50;;west;NA;;3
                011;2;2;north;x;;4
                """;
        assertThat(filled(read(table, "drop", "note", "target", "y"))).isEqualTo("""
                id,dose,size,site,note,never,y
                007,1.50,1.5,north,"first, ""best""\",,1
                008,2,2.5,south,,,
                ,2,2,north,,,
                010,2.50,2,west,NA,,3
                011,2,2,north,x,,4
                """);
    }

    @Test
    void aMissingCategoryGetsItsLikeliestLevelInThatRow() {
        StringBuilder out = new StringBuilder();
        String table = Samples.lines(
                "height,sex",
                40,
                i -> (i % 2 == 0 ? 160 + i % 5 : 180 + i % 7) + (i < 2 ? "," : i % 2 == 0 ? ",f" : ",m"));
        read(table).writeFilled(Samples.quick("top-neighbor").build(), out);
        assertThat(out.toString()).startsWith("height,sex\n160,f\n181,m\n");
    }

    @Test
    void textCannotBecomeAFormulaAndReadsBackAsItWas() {
        Table table = read("=cmd,x\n@a,-1\n=1+1,-2e3\n@a,3\n");
        assertThat(filled(table)).isEqualTo("'=cmd,x\n'@a,-1\n'=1+1,-2e3\n'@a,3\n");
        assertThat(read(filled(table)).features()).isEqualTo(table.features());
    }

    @Test
    void aFileThatHasChangedIsNotMixedWithWhatWasRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "x,y\n1,2\n,4\n3,5\n");
        Table table = Tables.read(file);
        Files.writeString(file, "x,y\n9,2\n,4\n3,5\n");
        assertRefused(() -> filled(table), "has changed");
    }

    @Test
    void aFillIsAValueThatItsColumnCanHold() {
        Random random = new Random(1);
        String table = Samples.lines("a,conc,smoker,visits,dose", 200, i -> {
            double a = random.nextGaussian();
            String rest = Math.exp(1.5 * a) + "," + (a > 0 ? 1 : 0) + "," + Math.round(Math.exp(a + 1)) + ","
                    + (a > 1 ? 10 : a > -1 ? 2.5 : 0);
            return a + "," + (a < -1.2 || i % 9 == 0 ? ",,," : rest);
        });
        StringBuilder out = new StringBuilder();
        read(table).writeFilled(Samples.quick("top-neighbor").build(), out);
        Matrix values = read(out.toString()).values();
        assertThat(Arrays.stream(values.column(1))).allMatch(value -> value > 0);
        assertThat(values.column(2)).containsOnly(0, 1);
        assertThat(Arrays.stream(values.column(3))).allMatch(value -> value >= 0 && value % 1 == 0);
        assertThat(values.column(4)).containsOnly(0, 2.5, 10);
    }

    @Test
    void anOrderedGapGetsTheNearestStep() {
        String table = Samples.lines(
                "x,y", 10, i -> (i == 0 ? "" : List.of("low", "medium", "high").get(i % 3)) + ",1");
        assertThat(filled(read(table))).startsWith("x,y\nmedium,1\n");
    }
}
