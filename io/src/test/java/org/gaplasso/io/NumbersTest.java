package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.read;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gaplasso.internal.config.Flags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "+3|3",
                ".5|0.5",
                "5.|5",
                "007|7",
                "1E-3|0.001",
                "1,5e+2|150",
                "−2,5|-2.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1.234.567|1234567",
                "12,34,567|1234567",
                "1 234,5|1234.5",
                "1\u202F234|1234",
                "1'234.5|1234.5",
                "0,125|0.125",
                "14.3%|0.143",
                "-7,5 %|-0.075",
                "$1,200.50|1200.5",
                "-$5|-5",
                "3,50 €|3.5",
                "(12.5)|-12.5",
                "$ (984.09)|-984.09",
                "$-|0",
                "$ -|0",
                "- €|0",
                "1.234,50-|-1234.5",
                "－１２．５|-12.5",
                ".b|NaN",
                "#DIV/0!|NaN",
                "NA|NaN",
                "n/a|NaN",
                "NaN|NaN",
                "NULL|NaN",
                "?|NaN",
                ".|NaN",
                "#N/A|NaN"
            })
    void readsNumbersAsPeopleWriteThem(String cell, double expected) {
        assertThat(first("x\ty\n" + cell + "\t1\n")).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12F", "1d", "0x1F", "<", "12 mg", "1.2.3", "1,23,4", "1 2", "--1", "1e", "-", "None", "$"})
    void aStrayCellIsNamedWithItsLineColumnAndMend(String cell) {
        String text = lines("dose;y", 400, i -> (i == 212 ? cell : i + ".5") + ";" + i % 9);
        assertRefused(() -> read(text), "t.csv, line 214, column \"dose\"", "399 other", Flags.of("na", cell));
        assertThat(first(text, "na", List.of(cell))[212]).isNaN();
        assertThat(Samples.names(read(text, "drop", "dose"))).containsExactly("y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Inf", "-inf", "Infinity", "1e999"})
    void infinityIsRefused(String cell) {
        assertRefused(() -> read("x,y\n1,2\n" + cell + ",3\n"), "line 3", "infinite");
        assertRefused(() -> read(lines("x,y", 30, i -> (i % 2 == 0 ? "1" : cell) + "," + i)), "line 3", "infinite");
    }

    @Test
    void everyDoubleIsReadExactly() {
        Random random = new Random(1);
        String[] cells = new String[6000];
        double[] expected = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
            cells[i] = String.format(Locale.ROOT, "%." + random.nextInt(20) + (i % 2 == 0 ? "f" : "e"), value);
            expected[i] = Double.parseDouble(cells[i]);
        }
        String text = lines("x;y", cells.length, i -> cells[i] + ";1");
        assertThat(first(text)).containsExactly(expected);
        assertThat(first(text.replace('.', ','))).containsExactly(expected);
    }

    @Test
    void theLastRowCanDecideWhatTheFirstMeans() {
        assertThat(first(lines("x;y", 5000, i -> (i < 4999 ? "1.250" : "2,5") + ";1"))[0])
                .isEqualTo(1250);
        assertThat(first(lines("x;y", 5000, i -> (i < 4999 ? "1.250" : "2.5") + ";1"))[0])
                .isEqualTo(1.25);
        assertThat(first(lines("x;y", 5000, i -> "1,250;" + (i < 4999 ? "1" : "2,5")))[0])
                .isEqualTo(1.25);
    }

    @Test
    void guessedThousandsAreReported() {
        Table table = read("x,y\n\"1,250\",1\n980,2\n");
        assertThat(table.values().column(0)).containsExactly(1250, 980);
        assertThat(codes(table.notices())).containsExactly("thousands-separators");
    }

    @Test
    void whatStaysAmbiguousIsRefused() {
        String text = "x;y\n1,250;1\n980;2\n";
        assertRefused(() -> read(text), "line 2", "\"1,250\"", "--decimal");
        assertRefused(() -> read(text.replace(',', '.')), "line 2", "--decimal");
        assertThat(first(text, "decimal", "comma")).containsExactly(1.25, 980);
        assertThat(first(text, "decimal", "point")).containsExactly(1250, 980);
    }

    @Test
    void contradictionsAreRefused() {
        assertRefused(() -> read("x;y\n1.5;1\n2,5;2\n"), "line 3", "decimal mark", "line 2");
        assertRefused(() -> read("x;y\n1.5;1\n", "decimal", "comma"), "line 2", "--decimal");
        assertRefused(() -> read("x;y\n12%;1\n13;2\n"), "line 3", "unit");
        assertRefused(() -> read("x;y\n$12;1\n€13;2\n"), "line 3", "unit");
    }

    @Test
    void declaredGapsMatchByValue() {
        assertThat(first("x;y\n-200;1\n-200,0;1\n−2e2;1\n-200,5;1\n", "na", "-200"))
                .containsExactly(NaN, NaN, NaN, -200.5);
        assertThat(first("x;y\n-200,000;1\n9.999;1\n1,5;1\n", "na", "-200,9999"))
                .containsExactly(NaN, NaN, 1.5);
    }

    private static double[] first(String text, Object... settings) {
        return read(text, settings).values().column(0);
    }
}
