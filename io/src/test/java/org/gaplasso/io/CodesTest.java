package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.message;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;

import java.util.List;
import java.util.function.IntFunction;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and words that stand for something else. */
class CodesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "8 9",
                "9",
                "98 99",
                "97 98 99",
                "997 998",
                "7777 9999",
                "77 88 99",
                "-2147483648",
                "-9 -8",
                "-2 -1",
                "-99 999"
            })
    void everyCodeOfAColumnIsNamed(String written) {
        String[] codes = written.split(" ", -1);
        Table table = column(i -> i % 10 == 0 ? codes[i / 10 % codes.length] : 1 + i % 7 % 5);
        for (String code : codes) {
            assertThat(message(table, "likely-sentinel")).contains(" " + code + " in \"x\"");
        }
    }

    @Test
    void aThinTailAMirroredScaleAndNilAmountsAreNoCodes() {
        assertThat(column(i -> i < 4 ? 8 + i % 2 : i < 6 ? 6 : i % 6).notices()).isEmpty();
        assertThat(column(i -> List.of(-2, -1, 1, 2, 1, 2, 2).get(i % 7)).notices())
                .isEmpty();
        assertThat(column(i -> i % 6 == 0 ? 0 : i * i % 900).notices()).isEmpty();
    }

    @Test
    void zerosFarBelowAMeasurementAreSuspect() {
        assertThat(message(column(i -> i % 6 == 0 ? 0 : 180 + i * 7 % 120), "likely-sentinel"))
                .contains("--na-in \"x=0\"");
    }

    @Test
    void aDeclaredTokenIsCountedByColumnAndCanBeLimitedToOne() {
        String table = lines("trust,income", 150, i -> (i % 10 == 0 ? 99 : 1 + i % 5) + "," + (40 + i % 75));
        assertThat(message(read(table), "likely-sentinel")).contains("--na-in \"trust=99\"");
        assertThat(read(table, "na", 99).notices()).singleElement().satisfies(notice -> {
            assertThat(notice.prominent()).isTrue();
            assertThat(notice.message()).contains("\"trust\" (15 cells), \"income\" (2 cells)", "--na-in \"trust=99\"");
        });
        Matrix values = read(table, "na-in", "Trust=99").values();
        assertThat(values.get(0, 0)).isNaN();
        assertThat(values.get(59, 1)).isEqualTo(99);
        assertThat(codes(read(table, "na-in", "trust=98").notices())).contains("unmatched-na");
        assertRefused(() -> read(table, "na-in", List.of("trsut=99", "99")), "Did you mean \"trust\"", "COL=TOKEN");
    }

    @Test
    void taggedGapsAreCounted() {
        Table table = column(i -> i % 50 == 1 ? List.of(".a", ".Z", "#VALUE!").get(i / 50) : i * 1.5);
        assertThat(table.values().column(0)).startsWith(0, NaN, 3);
        assertThat(message(table, "coded-gaps")).contains("\".a\" on line 3 and 2 more cells");
    }

    @Test
    void paddedCodesAreLevelsUnlessKept() {
        IntFunction<Object> zip = i -> List.of("02139", "07030", "60614").get(i % 3);
        assertThat(names(column(zip))).containsExactly("x=02139", "x=07030", "x=60614", "y");
        assertThat(column(zip, "keep", "x").values().column(0)).startsWith(2139, 7030);
        assertThat(names(column(i -> "0" + (1 + i % 9)))).containsExactly("x", "y");
        assertThat(column(i -> "0" + (1000 + 7 * i)).notices()).singleElement().matches(Notice::prominent);
    }

    @ParameterizedTest
    @CsvSource({"No,Yes,0,1,Yes", "0,TRUE,F,1,TRUE", "Unchecked,Checked,unchecked,Checked,Checked", "nein,ja,NEIN,JA,ja"
    })
    void waysToSayYesAndNoMakeOneIndicator(String no, String yes, String otherNo, String otherYes, String level) {
        Table table = column(i -> List.of(no, yes, otherNo, otherYes).get(i % 4));
        assertThat(names(table)).containsExactly("x=" + level, "y");
        assertThat(table.values().column(0)).startsWith(0, 1, 0, 1);
        assertThat(codes(table.notices())).containsExactly("merged-levels");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Strongly disagree;Disagree;Neither agree nor disagree;Agree;Strongly Agree",
                "Disagree strongly;Somewhat disagree;Somewhat agree;Agree strongly",
                "Very dissatisfied;Dissatisfied;Neutral;Satisfied;Very satisfied",
                "Not at all likely;Slightly likely;Very likely;Extremely likely",
                "Never;Rarely;Sometimes;Often;Always",
                "very low;low;medium;high",
                "None;Mild;Moderate;Severe",
                "Poor;Fair;Good;Very good;Excellent",
                "1 - Not at all;2 - A little;3 - Quite a bit;4 - Very much"
            })
    void usualScalesAreOrdered(String written) {
        List<String> scale = List.of(written.split(";", -1));
        Table table = column(i -> scale.get((i + 2) % scale.size()));
        assertThat(table.features().get(0)).isEqualTo(Feature.ordinal("x", scale));
        assertThat(table.values().get(0, 0)).isEqualTo(3);
        assertThat(codes(table.notices())).containsExactly("ordered-levels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"low;normal;high", "employed;unemployed;retired", "agree;good;never", "none;gas;oil"})
    void otherLevelsAreNot(String written) {
        String[] levels = written.split(";", -1);
        assertThat(column(i -> levels[i % 3]).features()).hasSize(4);
    }

    @Test
    void theUserOrdersAnyLevelsOrNone() {
        IntFunction<Object> size = i -> List.of("M", "\"L, tall\"", "s").get(i % 3);
        for (Object scale : List.of("x=XS,S,M,L, tall", List.of("x=XS,S,M,L, tall"))) {
            assertThat(column(size, "ordinal", scale).values().column(0)).startsWith(3, 4, 2);
        }
        assertRefused(() -> column(size, "ordinal", "x=S,M"), "\"L, tall\", which --ordinal does not list");
        assertRefused(() -> column(size, "ordinal", "z=S,M"), "no column \"z\"");
        IntFunction<Object> answer =
                i -> List.of("low", "medium", "high", "Don't know").get(i % 4);
        assertThat(message(column(answer), "nearly-ordered")).contains("--na-in \"x=Don't know\"");
        assertThat(column(i -> answer.apply(i % 3), "categorical", "x").features())
                .hasSize(4);
    }

    private static Table column(IntFunction<Object> cell, Object... settings) {
        return read(lines("x,y", 150, i -> cell.apply(i) + "," + i * 0.37), settings);
    }
}
