package org.gaplasso.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Workbooks.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is damaged, reading it gives a result or an {@link InputException} with a message for people. */
class MutationTest {
    /** {@code -Dmutations=100} searches a hundred times as long. */
    private static final int EFFORT = Integer.getInteger("mutations", 1);

    private static final Plugins PLUGINS = Plugins.onClassPath();
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\"",
            "'",
            "\n",
            "\r",
            " ",
            "\0",
            "\033",
            "\377",
            "\303",
            ".",
            "-",
            "e",
            "%",
            "$",
            "(",
            "0",
            "9",
            "1e999",
            "1e308",
            "99999999999",
            "null",
            "NA",
            ":",
            "[",
            "]",
            "{",
            "}",
            "&a ",
            "*a",
            "!!",
            "\\",
            "#",
            "<");

    private interface Reading {
        void read(byte[] bytes) throws IOException;
    }

    @TempDir
    Path folder;

    @Test
    void tables() throws IOException {
        Pipeline pipeline = Samples.quick("mean").build();
        Reading reading = bytes -> {
            Table table = Samples.read(bytes);
            table.withTarget("y");
            table.writeFilled(pipeline, new StringBuilder());
        };
        String table = Samples.trial(8, 1);
        survive(table, 300, reading);
        survive("Title\n" + table.replace(',', ';').replace('.', ',').replace("west", "\"we;st\""), 300, reading);
        survive(new String(Samples.gzip(table.getBytes(UTF_8)), ISO_8859_1), 50, reading);
    }

    @Test
    void rowsToPredict() throws IOException {
        Model model = Models.read(ModelsTest.FIXTURES.resolve("gaussian"));
        survive(
                Samples.trial(4, 1),
                300,
                bytes -> Samples.predict(model, new String(bytes, UTF_8), new ArrayList<>(), "id"));
    }

    @Test
    void workbooks() throws IOException {
        Map<String, String> parts = Workbooks.parts(
                "Data",
                row(1, "x", "day", "y")
                        + row(2, 1.5, " s='1'><v>45000</v>", 2)
                        + row(3, "><f>A2</f><v>3</v>", null, 4));
        survive(new String(Workbooks.zip(parts), ISO_8859_1), 60, Samples::read);
        for (String part : List.copyOf(parts.keySet())) {
            String intact = parts.get(part);
            survive(intact, 25, bytes -> {
                parts.put(part, new String(bytes, ISO_8859_1));
                Samples.read(Workbooks.zip(parts));
            });
            parts.put(part, intact);
        }
    }

    @Test
    void configurations() throws IOException {
        String yaml = """
                imputer: {name: k-neighbor-weighted, k: 5}
                selector:
                  name: cv # the usual
                  folds: 10
                certifiers: [kkt, "stability"]
                data:
                  drop:
                    - a
                  target: 'y'
                """;
        survive(
                yaml,
                500,
                bytes -> Plan.resolve(Configurations.read(Files.write(folder.resolve("c.yaml"), bytes)), PLUGINS));
    }

    @ParameterizedTest
    @MethodSource("org.gaplasso.io.ModelsTest#imputers")
    void models(String imputer) throws IOException {
        String rows = Files.readString(ModelsTest.FIXTURES.resolve("rows.csv"));
        survive(Files.readString(ModelsTest.FIXTURES.resolve(imputer).resolve("model.json")), 100, bytes -> {
            Model model = Models.read(Files.write(folder.resolve("m.json"), bytes), PLUGINS);
            Samples.predict(model, rows, new ArrayList<>());
        });
    }

    private static void survive(String intact, int trials, Reading reading) throws IOException {
        reading.read(intact.getBytes(ISO_8859_1));
        Random random = new Random(trials);
        int refused = 0;
        for (int trial = 0; trial < trials * EFFORT; trial++) {
            String mutant = mutate(intact, random);
            try {
                reading.read(mutant.getBytes(ISO_8859_1));
            } catch (InputException e) {
                assertThat(e.getMessage()).as(mutant).isNotBlank().doesNotContain("Exception", "java.");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("Not a clear error, for:\n" + mutant, e);
            }
        }
        assertThat(refused).isPositive();
    }

    private static String mutate(String intact, Random random) {
        StringBuilder text = new StringBuilder(intact);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + 1 + random.nextInt(12));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(start);
                case 1, 2 -> text.delete(start, end);
                case 3 -> text.insert(start, text.substring(start, end));
                case 4 -> text.setCharAt(start, (char) random.nextInt(256));
                case 5, 6 -> text.replace(start, start + 1, piece);
                default -> text.insert(start, piece);
            }
        }
        return text.toString();
    }
}
