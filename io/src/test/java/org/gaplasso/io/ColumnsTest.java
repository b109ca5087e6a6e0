package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.io.Table.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    @Test
    void levelsBecomeIndicators() {
        Table table = read("pain,smoker\nNone,Yes\nback,no\nNA,yes\nsinus,\nNone,NO\n");
        assertThat(names(table)).containsExactly("pain=back", "pain=None", "pain=sinus", "smoker=yes");
        assertThat(table.values().column(1)).containsExactly(1, 0, NaN, 0, 1);
        assertThat(table.values().column(3)).containsExactly(1, 0, 1, NaN, 0);
    }

    @Test
    void genotypesThatDifferInCaseStayApartWithAWarning() {
        Table table = column("gene", i -> List.of("AA", "Aa", "aa").get(i % 3));
        assertThat(names(table)).contains("gene=AA", "gene=Aa", "gene=aa");
        assertThat(codes(table.notices())).containsExactly("similar-levels");
    }

    @Test
    void spellingsOfOneWordAreMergedButASignSetsLevelsApart() {
        for (String slip : List.of("PLACEBO", "placebo.", "ｐｌａｃｅｂｏ")) {
            Table table = column(
                    "arm", i -> i == 3 ? slip : List.of("placebo", "treated").get(i % 2));
            assertThat(names(table)).containsExactly("arm=treated", "y");
            assertThat(table.values().get(3, 0)).isZero();
            assertThat(table.notices().get(0).message()).contains("1 cell of \"" + slip + "\" as \"placebo\"");
        }
        assertThat(column("blood", i -> List.of("A", "A+", "A-").get(i % 3)).notices())
                .isEmpty();
    }

    @Test
    void theUsualSpellingsOfMissingCanBeSwitchedOff() {
        assertThat(names(read("region\nEU\nNA\nNA\n", "usual-na", false))).containsExactly("region=NA");
    }

    @Test
    void labelsAreLeftOutWithOneNotice() {
        assertThat(kind("n", i -> i + 1)).isEqualTo(Kind.ROW_NUMBER);
        assertThat(kind("PatientID", i -> 900 - i / 2)).isEqualTo(Kind.IDENTIFIER);
        assertThat(kind("name", i -> "person " + i)).isEqualTo(Kind.IDENTIFIER);
        assertThat(kind("remark", i -> "remark " + i % 70)).isEqualTo(Kind.TEXT);
        assertThat(kind("Date", i -> 45_000 + i)).isEqualTo(Kind.DATE);
        assertThat(kind("start_date", i -> 20240101 + i % 28)).isEqualTo(Kind.DATE);
        assertThat(column("n", i -> i + 1).notices()).singleElement().satisfies(notice -> assertThat(notice.message())
                .contains("\"n\" (row numbers)", "--keep"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-1#",
                "1#/03/2024",
                "3/1#/24",
                "1#.03.2024",
                "1#-Mar-24",
                "March 1# 2024",
                "1#:30",
                "2024-03-01T10:00:0#Z"
            })
    void datesAndTimesAreLeftOut(String pattern) {
        assertThat(kind("when", i -> pattern.replace("#", "" + i % 9))).isEqualTo(Kind.DATE);
    }

    @Test
    void measurementsAreNotMistakenForLabels() {
        assertThat(kind("income", i -> 30_000 + 37 * i * i)).isEqualTo(Kind.NUMBER);
        assertThat(kind("year", i -> 1900 + i)).isEqualTo(Kind.NUMBER);
        assertThat(kind("day", i -> i + 1)).isEqualTo(Kind.NUMBER);
        assertThat(kind("lipid", i -> i * 7 % 101)).isEqualTo(Kind.NUMBER);
        assertThat(kind("NO", i -> i * 7 % 101)).isEqualTo(Kind.NUMBER);
        assertThat(kind("subject", i -> List.of("art", "law", "maths").get(i % 3)))
                .isEqualTo(Kind.CATEGORY);
        assertThat(kind("has_id", i -> i % 2)).isEqualTo(Kind.NUMBER);
        assertThat(kind("ages", i -> i % 5 + "0-" + i % 5 + "9")).isEqualTo(Kind.CATEGORY);
    }

    @Test
    void theUserOverridesEachKind() {
        assertThat(kind("id", i -> i, "keep", "ID")).isEqualTo(Kind.NUMBER);
        assertThat(kind("hour", i -> i % 9 + ":00", "keep", "hour")).isEqualTo(Kind.CATEGORY);
        assertThat(kind("town", i -> "t" + i % 60, "max-levels", 60)).isEqualTo(Kind.CATEGORY);
        assertThat(names(column("zip", i -> "0" + i % 3, "categorical", "zip"))).contains("zip=00", "zip=01", "zip=02");
        assertRefused(() -> read(lines("name,y", 1200, i -> "p" + i + ",1"), "keep", "name"), "over 1000");
    }

    @Test
    void aMixIsAWarningOnlyIfItMayHoldAmounts() {
        assertThat(warnsOfMix(i -> i % 2 == 0 ? List.of("A/5 ", "PC ", "V").get(i % 3) + i : 3000 + i))
                .isFalse();
        assertThat(warnsOfMix(i -> List.of("1", "2", "3", "4ER+", "4ER-").get(i % 5)))
                .isFalse();
        assertThat(warnsOfMix(i -> List.of("1", "2", "3a", "3b", "4").get(i % 5)))
                .isFalse();

        assertThat(warnsOfMix(i -> i % 2 == 0 ? "USD " + i : i)).isTrue();
        assertThat(warnsOfMix(i -> i % 2 == 0 ? "about " + i : i)).isTrue();
        assertThat(warnsOfMix(i -> List.of("1", "2", "5", "10mg", "10ml").get(i % 5)))
                .isTrue();
        assertThat(warnsOfMix(i -> List.of("1", "2", "3", "7d", "14d").get(i % 5)))
                .isTrue();
        assertThat(warnsOfMix(i -> List.of("1", "2", "3", "Unknown").get(i % 4)))
                .isTrue();
    }

    private static boolean warnsOfMix(IntFunction<Object> cell) {
        return column("x", cell).notices().stream()
                .filter(notice -> notice.code().equals("mixed-columns"))
                .findFirst()
                .orElseThrow()
                .prominent();
    }

    @Test
    void aMixOfNumbersAndTextIsNeverRetypedSilently() {
        Table children = column("children", i -> i % 4 == 3 ? "3+" : i % 4);
        assertThat(names(children)).contains("children=0", "children=3+");
        assertThat(children.notices().get(0).message()).contains("\"3+\" on line 5");
        Table doses = column("dose", i -> i % 2 == 0 ? i + " mg" : i);
        assertThat(codes(doses.notices())).containsExactly("mixed-columns", "columns-left-out");
        assertRefused(() -> column("level", i -> i % 10 == 0 ? i : "n.d."), "\"n.d.\"");
    }

    @Test
    void likelySentinelsAreProminent() {
        assertThat(column("age", i -> i == 5 ? -999 : 20 + i % 50).notices())
                .singleElement()
                .satisfies(notice -> {
                    assertThat(notice.prominent()).isTrue();
                    assertThat(notice.message()).contains("\"age\"", "--na -999");
                });
        assertThat(noticed(i -> i % 20 == 0 ? 99 : 1 + i % 5)).containsExactly("likely-sentinel");
        assertThat(noticed(i -> i % 5 == 0 ? -1 : 20 + i % 50)).containsExactly("likely-sentinel");
    }

    @Test
    void realExtremesAreNoSentinels() {
        assertThat(noticed(i -> 99 - i % 60)).isEmpty();
        assertThat(noticed(i -> i % 3 - 1)).isEmpty();
        assertThat(noticed(i -> i % 20 - 1)).isEmpty();
        assertThat(noticed(i -> i % 9 * 50 - 200)).isEmpty();
        assertThat(noticed(i -> i % 2 == 0 ? 0 : 500 + i)).isEmpty();
        assertThat(noticed(i -> i == 7 ? 99 : i % 6)).isEmpty();
    }

    @Test
    void duplicateRowsAreReportedUnlessChanceExplainsThem() {
        String copies = lines(
                "id,a,b,c,y",
                200,
                i -> i / 2 + "," + i / 2 * 3 + "," + i / 2 * 5 + "," + i / 2 % 61 + "," + i / 2 % 37);
        assertThat(read(copies).notices().get(1).message()).contains("100 of 200 rows", "--group \"id\"");
        assertThat(read(copies, "group", "id").notices()).isEmpty();
        assertThat(read(lines("a,b,y", 200, i -> i % 2 + "," + i % 3 + "," + i % 5))
                        .notices())
                .isEmpty();
    }

    @Test
    void aDatasetHasItsWeightsGroupsAndSource() {
        String text = "who,w,x, Out Come \nann,1,5,2\nbob,2,6,\nann,0.5,7,4\n,1,8,5\n";
        Dataset data = read(text, "group", "WHO", "weights", "w").withTarget("out  come");
        assertThat(data.target()).isEqualTo("Out Come");
        assertThat(data.features()).containsExactly(Feature.numeric("x"));
        assertThat(data.response()).containsExactly(2, NaN, 4, 5);
        assertThat(data.weights().orElseThrow()).containsExactly(1, 2, 0.5, 1);
        assertThat(data.groups().orElseThrow()).containsExactly(0, 1, 0, 2);
        assertThat(data.source().orElseThrow().settings())
                .isEqualTo(Map.of("group", "WHO", "weights", "w", "target", "Out Come"));
    }

    @Test
    void theHashIsThatOfTheBytes() {
        assertThat(read("x,y\n1,2\n").withTarget("y").source().orElseThrow().sha256())
                .isEqualTo("81bf9fa83c6f7f151bd491a98cd7d933de3965289e3ebd77c6c425f7eaa16392");
    }

    @Test
    void aResponseIsANumberOrYesAndNo() {
        Table table = read("town,cured,x\na,yes,1\nb,no,4\nc,yes,2\na,no,2\n");
        Dataset cured = table.withTarget("cured");
        assertThat(cured.response()).containsExactly(1, 0, 1, 0);
        assertThat(codes(cured.source().orElseThrow().notices())).containsExactly("two-valued-response");
        assertRefused(() -> table.withTarget("town"), "holds text", "linear model");
    }

    @Test
    void wrongNamesComeAllAtOnce() {
        assertRefused(
                () -> read("dose,y\n1,2\n", "target", "z", "drop", "dsoe"),
                "\"z\" for --target",
                "\"dsoe\" for --drop. Did you mean \"dose\"?");
        assertRefused(() -> read("dose,y\n1,2\n", "target", "y", "drop", "y"), "both --target and --drop");
        assertRefused(() -> read("Ab,aB\n1,2\n").withTarget("ab"), "several columns");
        assertThat(read("x,GRÖSSE\n1,2\n").withTarget("größe").response()).containsExactly(2);
        assertThat(read("T,t\n1,2\n").withTarget("t").response()).containsExactly(2);
    }

    private static Table column(String name, IntFunction<Object> cell, Object... settings) {
        return read(lines(name + ",y", 150, i -> cell.apply(i) + "," + i * 0.37), settings);
    }

    private static Kind kind(String name, IntFunction<Object> cell, Object... settings) {
        return column(name, cell, settings).columns().get(0).kind();
    }

    private static List<String> noticed(IntFunction<Object> cell) {
        return codes(column("x", cell).notices());
    }
}
