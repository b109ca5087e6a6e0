package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaplasso.Configuration;
import org.gaplasso.Model;
import org.gaplasso.io.Models;
import org.gaplasso.io.Tables;
import org.gaplasso.spark.internal.submit.FitCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    @TempDir
    Path folder;

    private final StringWriter messages = new StringWriter();

    @Test
    void aCsvFileGivesTheModelThatOneMachineReadsFromIt() throws IOException {
        Planted planted = new Planted(Planted.Design.EQUICORRELATED, 8, 3);
        List<String> lines = new ArrayList<>(
                List.of("note," + String.join(",", planted.schema().fieldNames())));
        for (int i = 0; i < 300; i++) {
            String gap = List.of("", "NA", "-999").get(i % 3);
            lines.add(Arrays.stream(planted.cells(i))
                    .map(cell -> Objects.toString(cell, gap))
                    .collect(Collectors.joining(",", "\"a, \"\"b\"\"\",", "")));
        }
        Path file = Files.write(folder.resolve("table.csv"), lines);

        int code = run(file, folder + "/out", "--drop", "note", "--na", "-999");

        assertThat(code).as("%s", messages).isZero();
        Configuration reading = Configuration.empty().with("data.drop", "note").with("data.na", List.of("-999"));
        Model expected =
                Twin.fitLocally("", Tables.read(file, reading).withTarget("y")).model();
        Twin.assertSameModel(Models.read(folder.resolve("out")), expected);
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("result.json", "model.json");
        assertThat(messages.toString()).contains("Selected 2 of 8 features from 300 rows");
    }

    @Test
    void filesOnAnotherFileSystemAreReplacedWhole() throws IOException {
        Path mounted = Files.createDirectories(folder.resolve("mounted/out"));
        Files.writeString(mounted.resolve("model.json"), "earlier");
        EmbeddedSpark.CONTEXT
                .hadoopConfiguration()
                .set(
                        "fs.viewfs.mounttable.default.link./mounted",
                        mounted.getParent().toUri().toString());
        Path file = Files.writeString(folder.resolve("table.tsv"), "x\ty\n1\t2\n2\t4.1\n3\t5.9\n4\t8\n5\t10\n");

        int code = run(file, "viewfs:///mounted/out");

        assertThat(code).as("%s", messages).isZero();
        assertThat(Models.read(mounted).selected()).containsExactly("x");
        assertThat(mounted).isDirectoryNotContaining("glob:**/.gaplasso-*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.csv     | x,y/1,2/12 mg,3/4,5 | Row 2, column "x": "12 mg" is not a plain number
            a.csv     | x,y/1,2/"1,5",3     | Row 2, column "x": "1,5" is not a plain number
            a.csv     | x,y/1,2/<0.5,3/4,5  | Row 2, column "x": "<0.5" is a non-detect
            a.csv     | x,y/1,a/2,b/3,c/4,c | holds text with 3 values: "a" (1 row), "b" (1 row)
            a.csv     | x,z,y/1,2,3/1,2     | cannot be read as csv
            a.csv     | x,z,y/1,2,3/1,2,3,4 | cannot be read as csv
            a.csv     | x,x,y/1,2,3/4,5,7   | cannot be read as csv
            a.parquet | x,y/1,2/2,3         | cannot be read as parquet
            other.csv |                     | There is no file
            """)
    void badInputIsExplainedAndNothingIsWritten(String name, String lines, String message) throws IOException {
        Path file = folder.resolve(name);
        if (lines != null) {
            Files.writeString(file, lines.replace('/', '\n'));
        }

        int code = run(file, folder + "/out");

        assertThat(messages.toString()).contains(message);
        assertThat(code).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private int run(Path table, String out, String... more) {
        String[] arguments = Stream.concat(Stream.of(table.toString(), "--target", "y", "--out", out), Stream.of(more))
                .toArray(String[]::new);
        return FitCommand.run(() -> EmbeddedSpark.SESSION, new PrintWriter(messages, true), arguments);
    }
}
