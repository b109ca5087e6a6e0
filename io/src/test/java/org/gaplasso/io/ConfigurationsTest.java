package org.gaplasso.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationsTest {
    @TempDir
    Path folder;

    @Test
    void scalarsStayText() throws IOException {
        assertThat(read("data:\n  target: no\n  drop: [007, 1.10, null]\n  keep:\nseed: 5\n")
                        .asMap())
                .isEqualTo(Map.of("data", Map.of("target", "no", "drop", List.of("007", "1.10", "null")), "seed", "5"));
    }

    @Test
    void awkwardNamesSurviveWritingAndReading() throws IOException {
        List<String> names = List.of(
                "a, b",
                "x: y",
                "#1",
                " padded ",
                "it's \"so\"",
                "",
                "*",
                "größe 😀",
                "two \nlines",
                "\t",
                "\033[2J",
                "~");
        Configuration written = Configuration.empty().with("data", Map.of("drop", names, "delimiter", "\t"));

        String yaml = Configurations.toYaml(written);

        assertThat(yaml).doesNotContain("\033");
        assertThat(read(yaml).asMap()).isEqualTo(written.asMap());
    }

    @Test
    void readsAnyUsualEncodingAndLineEnd() throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE, Charset.forName("windows-1252"))) {
            Path file = Files.writeString(folder.resolve("a.yaml"), "data:\t\r\n\t\r\n  target: größe\r", charset);
            assertThat(Configurations.read(file).asMap()).isEqualTo(Map.of("data", Map.of("target", "größe")));
        }
        assertThat(read("\uFEFFseed: 2").asMap()).containsOnlyKeys("seed");
        assertThat(read("a:\n\u00A0\u00A0b:\u00A0c").asMap()).isEqualTo(Map.of("a", Map.of("b", "c")));
    }

    @Test
    void anEmptyFileSetsNothing() throws IOException {
        assertThat(read("# nothing yet\n---\n").asMap()).isEmpty();
    }

    @Test
    void aliasesAndMergesWork() throws IOException {
        assertThat(read("a: &shared {k: 1, m: 2}\nb: {<<: *shared, k: 3}\n").asMap())
                .containsEntry("b", Map.of("k", "3", "m", "2"));
    }

    @Test
    void aWrongKeyIsReportedWithItsLine() throws IOException {
        Pipeline.Builder builder = Pipeline.builder().configuration(read("seed: 1\n\nimputr: mean\n"));
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(builder::build)
                .withMessageContainingAll("trial.yaml, line 3", "Did you mean \"imputer\"?");
    }

    @Test
    void malformedFilesAreRefusedWithTheLine() {
        assertRefused("seed: 1\nsolver: lars\nseed: 2\n", "line 3", "already set on line 1");
        assertRefused("imputer:\n\tname: mean\n", "line 2", "tab");
        assertRefused("seed: 1\ncertifiers: [kkt\nsolver: lars\n", "line 3", "from line 2");
        assertRefused("seed: 1\n---\nseed: 2\n", "line 3", "second document");
        assertRefused("seed: 1\nsolver: \0\n", "line 2", "control character");
        assertRefused("a: &loop [*loop]\n", "line 1", "anchor");
        assertRefused("a: " + "[".repeat(5000), "line 1", "nested");
        assertRefused("just words", "line 1", "keys and values");
    }

    @Test
    void aliasesCannotMultiplyWithoutBound() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 60; i++) {
            yaml.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertRefused(yaml.toString(), "aliases");
    }

    private void assertRefused(String yaml, String... parts) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(yaml))
                .withMessageStartingWith("trial.yaml")
                .withMessageContainingAll(parts);
    }

    private Configuration read(String yaml) throws IOException {
        return Configurations.read(Files.writeString(folder.resolve("trial.yaml"), yaml));
    }
}
