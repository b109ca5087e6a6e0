package org.gaplasso.io;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.gzip;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.gaplasso.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final String CLEAN = "größe,b,y\n1.5,,3\n-4,5.25,6\n7,8,9.5\n";
    private static final double[][] CELLS = {{1.5, NaN, 3}, {-4, 5.25, 6}, {7, 8, 9.5}};

    static Stream<String> ordinaryFiles() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.strip(),
                CLEAN + "\032",
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n \n"),
                CLEAN.replace("\n", "\n,,\n"),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",,", ",NA,").replace(",", "   "),
                CLEAN.replace(",", " ,\u00A0"),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replaceAll("(\\d)\\.(\\d+)", "\"$1,$2\""),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("y\n", "y,\n"),
                CLEAN.replaceAll("(\\d)\n", "$1,\n"),
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replace("ö", "o\u0308"),
                "sep=;\n" + CLEAN.replace(',', ';'),
                "Trial results\n\n" + CLEAN,
                "Trial results,,\nExported:,2024,\n,,\n" + CLEAN,
                "Results, by site\n" + CLEAN,
                "# made by hand, on paper, in ink, twice\n# n = 3\n" + CLEAN,
                "Results, by site\n" + CLEAN.replace(',', ';'),
                "inputs,,output\n" + CLEAN,
                "größe,b,y\nr1,1.5,,3\nr2,-4,5.25,6\nr3,7,8,9.5\n",
                "\"größe\" \"b\" \"y\"\n\"1\" 1.5 NA 3\n\"2\" -4 5.25 6\n\"3\" 7 8 9.5\n",
                ",größe,b,y\n0,1.5,,3\n1,-4,5.25,6\n2,7,8,9.5\n");
    }

    @ParameterizedTest
    @MethodSource("ordinaryFiles")
    void anOrdinaryFileReadsLikeACleanOne(String text) {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void encodingsAreRecognised(String encoding) {
        assertClean(read(CLEAN.getBytes(Charset.forName(encoding))));
    }

    @Test
    void anAccentFarDownStillTellsTheEncoding() {
        String text = lines("town,y", 30_000, i -> (i < 29_990 ? "Bern," : "Zürich,") + i % 7);
        Table table = read(text.getBytes(Charset.forName("windows-1252")));
        assertThat(names(table)).contains("town=Zürich");
        assertThat(codes(table.notices())).containsExactly("encoding");
    }

    @Test
    void eachGuessCanBeOverridden() {
        byte[] polish = "a \"title\n\"x\nŁódź:y\n1,234:2\n".getBytes(Charset.forName("windows-1250"));
        Table table = read(polish, "encoding", "windows-1250", "delimiter", ":", "header-row", 3, "decimal", "comma");
        assertThat(names(table)).containsExactly("Łódź", "y");
        assertThat(table.values().row(0)).containsExactly(1.234, 2);
        assertRefused(() -> read(polish, "encoding", "UTF-8"), "not valid UTF-8", "byte 13");
        assertRefused(() -> read(CLEAN, "encoding", "klingon"), "--encoding");
        assertRefused(() -> read(CLEAN, "delimiter", "::"), "--delimiter");
        assertRefused(() -> read(CLEAN, "header-row", 9), "--header-row");
    }

    @Test
    void gzipIsUnpackedMemberByMemberEvenFromASlowPipe() throws IOException {
        InputStream pipe = new SequenceInputStream(
                new ByteArrayInputStream(gzip(CLEAN.substring(0, 17).getBytes(UTF_8))),
                new ByteArrayInputStream(gzip(CLEAN.substring(17).getBytes(UTF_8))));
        assertClean(Tables.read(pipe, "t.csv.gz", Configuration.empty()));
        byte[] packed = gzip(CLEAN.getBytes(UTF_8));
        assertRefused(() -> read(Arrays.copyOf(packed, packed.length - 9)), "cut short");
    }

    @Test
    void aTableWithoutAHeaderIsNotGuessedAt() {
        String text = "5.1,3.5,setosa\n4.9,3.1,setosa\n6.3,3.3,virginica\n";
        assertRefused(() -> read(text), "line 1", "--header-row 0");
        assertThat(names(read(text, "header-row", 0))).containsExactly("column1", "column2", "column3=virginica");
        assertThat(read(text, "header-row", 0).values().rows()).isEqualTo(3);
    }

    @Test
    void numbersMayBeNames() {
        assertThat(names(read("2019,2020,y\n4,5,6\n7,8,9\n"))).containsExactly("2019", "2020", "y");
        assertThat(names(read("13,17,24,26,27\n5,4,6,1,1\n"))).hasSize(5).startsWith("13");
        assertThat(names(read("0,1,2\n4,5,6\n7,8,9\n"))).containsExactly("0", "1", "2");
    }

    @Test
    void oneColumnWithDecimalCommasIsOneColumn() {
        assertThat(read("y\n1,5\n2,25\n3\n").values().column(0)).containsExactly(1.5, 2.25, 3);
    }

    @Test
    void malformedFilesAreRefusedWithTheLine() {
        assertRefused(() -> read("\na,b, a\n1,2,3\n"), "line 2", "columns 1 and 3", "\"a\"");
        assertRefused(() -> read(CLEAN + "1,2\n3,4,5\n"), "line 5", "2 fields", "header has 3");
        assertRefused(() -> read(CLEAN + "1,2,3,4\n"), "line 5", "4 fields");
        assertRefused(() -> read(CLEAN + "1,5,2,\n"), "line 5", "4 fields");
        assertRefused(() -> read("a,b\n1,2,3\n4,5\n"), "line 2", "3 fields");
        assertRefused(() -> read("a,b\n1,2,3\n"), "line 2", "3 fields");
        assertRefused(() -> read("a,b\n1,2\nkg,cm\n3,4\n"), "line 3", "--skip-rows 3");
        assertRefused(() -> read("a,b\n1.5,2,3\n2.5,4,5\n"), "line 2", "3 fields");
        assertRefused(() -> read(CLEAN + "1,\"2,3\n4,5,6\n"), "line 5, field 2", "quotation mark");
        assertRefused(() -> read(CLEAN + "1,\"2,3\n4,\"5\",6\n"), "line 5", "quotation mark");
        assertRefused(() -> read("a,b\n\"two\nlines\",1\n\n2\n3,4\n"), "line 5");
    }

    @Test
    void whatIsNoTableIsRefused(@TempDir Path folder) {
        assertRefused(() -> read(""), "is empty");
        assertRefused(() -> read("\uFEFF \n,,\n"), "is empty");
        assertRefused(() -> read("a,b\n"), "no rows");
        assertRefused(() -> read(new byte[] {1, 2, 0, 0, 3, 4, 5, 6, 0, 0}), "not a table");
        assertRefused(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}), "cut short");
        assertRefused(() -> Tables.read(folder), "is a folder");
        assertRefused(() -> Tables.read(folder.resolve("absent.csv")), "no file", "absent.csv");
    }

    private static void assertClean(Table table) {
        assertThat(names(table)).containsExactly("größe", "b", "y");
        assertThat(table.values().toRows()).isEqualTo(CELLS);
    }
}
