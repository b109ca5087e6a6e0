package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One table reads alike from every format, and what a file knows about itself is used. */
class FormatsTest {
    private static final Pipeline PIPELINE = Samples.quick("mean").build();
    private static final Table CSV = Tables.read(Fixtures.path("trial.csv"));
    private static final Model MODEL = PIPELINE.fit(CSV.withTarget("score")).model();

    /** {@link Samples#read} calls every file t.csv, so the content alone tells the format. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "trial.sav",
                "trial-plain.sav",
                "trial.zsav",
                "trial-8.dta",
                "trial-12.dta",
                "trial-13.dta",
                "trial-14.dta",
                "trial-15.dta",
                "trial-5.xpt",
                "trial-8.xpt",
                "trial.sas7bdat",
                "trial.xls",
                "trial.xlsx",
                "trial.parquet",
                "trial-gzip.parquet",
                "trial-lz4.parquet",
                "trial-zstd.parquet",
                "trial-brotli.parquet",
                "trial-none.parquet"
            })
    void everyFormatGivesWhatTheCsvGives(String file) throws IOException {
        byte[] bytes = Fixtures.bytes(file);
        Table table = read(bytes);

        assertThat(table.features()).isEqualTo(CSV.features());
        assertThat(table.values().toRows()).isEqualTo(CSV.values().toRows());
        assertThat(PIPELINE.fit(table.withTarget("score")).model().coefficients())
                .isEqualTo(MODEL.coefficients());
        assertThat(read(filled(table)).values().toRows())
                .isEqualTo(read(filled(CSV)).values().toRows());
        assertThat(predict(MODEL, Samples.gzip(bytes))).isEqualTo(predict(MODEL, Fixtures.bytes("trial.csv")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "described.sav",
                "described-13.dta",
                "described-14.dta",
                "described-15.dta",
                "described.xpt",
                "described.sas7bdat"
            })
    void datesEncodingsLongStringsAndLabelsHold(String file) {
        Table table = Tables.read(Fixtures.path(file));

        assertThat(table.columns().subList(0, 2)).allMatch(column -> column.kind() == Table.Kind.DATE);
        assertThat(filled(table))
                .contains("\n2024-02-29,2024-02-29T13:45:10,Zürich," + "é".repeat(1100) + ",1.5,")
                .contains("\n1959-12-31,2024-02-29T13:45:11,Łódź,short,2.5,")
                .contains("\n,2024-02-29T13:45:12,東京,,3.5,")
                .contains("x".repeat(254) + "éz,4.5,");
        assertThat(table.features().get(names(table).indexOf("after_the_essay")).label())
                .contains("A label of more than forty characters, in °C");
        assertThat(column(table, "income")).containsExactly(10, NaN, NaN, NaN);
        assertThat(codes(table.notices())).contains("declared-missing").doesNotContain("encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"described.sav", "described-14.dta"})
    void onlyAColumnWhoseValuesAllHaveLabelsBecomesLevels(String file) throws IOException {
        Table table = read(Fixtures.bytes(file));

        assertThat(column(table, "vote=right")).containsExactly(0, 1, 1, NaN);
        assertThat(column(table, "trust")).startsWith(1, 4, 7);
        assertThat(column(read(Fixtures.bytes(file), "keep", "vote"), "vote")).containsExactly(1, 2, 3, NaN);
        assertThat(column(read(Fixtures.bytes(file), "na-in", "vote=3"), "vote=right"))
                .containsExactly(0, 1, NaN, NaN);
    }

    @Test
    void spssDeclaresRangesAndTextsMissing() {
        Table table = Tables.read(Fixtures.path("described.sav"));

        assertThat(column(table, "debt")).containsExactly(NaN, NaN, 0, 7);
        assertThat(column(table, "sex=male")).containsExactly(0, 1, NaN, 0);
        assertThat(column(table, "ward=heart")).containsExactly(1, NaN, 0, NaN);
        assertThat(table.features()).anyMatch(feature -> feature.levels().equals(List.of("0", "1", "2+")));
        assertThat(filled(table)).contains(",12:34:56,");
    }

    @Test
    void aScaleThatWasNumbersInTrainingStaysSoInRowsThatHaveOnlyItsEnds() throws IOException {
        String training = Samples.lines("trust,y", 28, i -> (1 + i % 7) + "," + (10 * (1 + i % 7) + i % 2));
        Model model = PIPELINE.fit(read(training).withTarget("y")).model();

        assertThat(predict(model, Fixtures.bytes("described.sav"), "skip-rows", "2,4"))
                .isEqualTo(predict(model, "trust\n1\n7\n".getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aLabelledTargetIsExplainedByALabelOrByItsCodes() throws IOException {
        byte[] file = Fixtures.bytes("trial.sav");
        double[] west = column(CSV, "site=west");

        assertRefused(() -> read(file).withTarget("site"), "--keep \"site\"");
        assertThat(read(file, "target", "site", "keep", "site")
                        .withTarget("site")
                        .response())
                .containsOnly(1, 2, 3);
        for (String positive : List.of("west", "3")) {
            assertThat(read(file, "target", "site", "positive", positive)
                            .withTarget("site")
                            .response())
                    .isEqualTo(west);
        }
    }

    @Test
    void theDeclaredEncodingHoldsUnlessTheUserGivesAnother() throws IOException {
        String bytes =
                new String(Fixtures.bytes("trial.sav"), StandardCharsets.ISO_8859_1).replace("west", "w\u00E6st");
        byte[] undeclared = bytes.getBytes(StandardCharsets.ISO_8859_1);
        // The code page, 65001 for UTF-8, becomes 866.
        byte[] declared = bytes.replace("\u00E9\u00FD\0\0", "b\3\0\0").getBytes(StandardCharsets.ISO_8859_1);

        assertThat(names(read(declared))).contains("site=wцst");
        assertThat(names(read(declared, "encoding", "windows-1250"))).contains("site=wćst");
        assertThat(names(read(undeclared))).contains("site=wæst");
        assertThat(codes(read(undeclared).notices())).contains("encoding");
    }

    @Test
    void aTransportFileMayHoldSeveralDataSets() throws IOException {
        ByteArrayOutputStream library = new ByteArrayOutputStream();
        library.write(Fixtures.bytes("trial-8.xpt"));
        byte[] second = Fixtures.bytes("described.xpt");
        library.write(second, 240, second.length - 240);

        Table first = read(library.toByteArray());
        assertThat(first.values().toRows()).isEqualTo(CSV.values().toRows());
        assertThat(codes(first.notices())).contains("sheet");
        assertThat(names(read(library.toByteArray(), "sheet", "described"))).contains("after_the_essay");
    }

    @ParameterizedTest
    @ValueSource(strings = {"types.parquet", "types-2.parquet"})
    void parquetTypesKeepTheirMeaning(String file) {
        Table table = Tables.read(Fixtures.path(file), Samples.data("drop", "nothing"));

        assertThat(filled(table)).startsWith("""
                day,moment,clock,price,truth,unsigned,serial,half,home.town,home.floor,nothing
                2024-02-29,1959-12-31T13:45:10,12:34:56,-12.5,TRUE,4000000000,9007199254740993,-1.5,Łódź,2,
                """);
        assertThat(codes(table.notices())).contains("nested-columns");
    }

    @Test
    void textIsTextWhateverItsName() {
        for (String name : List.of("t.xls", "t.sav", "t.parquet")) {
            var in = new ByteArrayInputStream("PAR1\tb\n1\t2\n5\t3\n".getBytes(StandardCharsets.UTF_8));
            assertThat(names(Tables.read(in, name, Configuration.empty()))).containsExactly("PAR1", "b");
        }
    }

    private static double[] column(Table table, String feature) {
        assertThat(names(table)).contains(feature);
        return table.values().column(names(table).indexOf(feature));
    }

    private static String filled(Table table) {
        StringBuilder out = new StringBuilder();
        table.writeFilled(PIPELINE, out);
        return out.toString();
    }

    private static String predict(Model model, byte[] file, Object... settings) {
        StringBuilder out = new StringBuilder();
        var in = new ByteArrayInputStream(file);
        Models.predict(model, in, "t", Samples.data(settings), List.of(), out, new Listener() {});
        return out.toString();
    }
}
