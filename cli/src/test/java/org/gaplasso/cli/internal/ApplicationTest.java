package org.gaplasso.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.cli.internal.Run.TRIAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaplasso.PluginException;
import org.gaplasso.cli.internal.terminal.Display;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.internal.config.DataSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplicationTest {
    @Test
    void helpListsTheCommands() {
        assertThat(Run.of("--help").output())
                .contains("fit", "impute", "predict", "inspect", "plugins")
                .isEqualTo(Run.of().output());
    }

    @Test
    void everyDataSettingIsAFlag() {
        String help = Run.of("fit", "--help").output();

        assertThat(DataSettings.ALL).allSatisfy(option -> assertThat(help).contains("--" + option.name() + "="));
    }

    @Test
    void versionIsPrinted() {
        assertThat(Run.of("--version").output()).matches("gaplasso \\d+\\.\\d+\\.\\d+\\S*\\s");
    }

    @Test
    void slipsGetSuggestions() {
        assertThat(Run.of("fti").refusal()).contains("Did you mean \"fit\"?");
        assertThat(Run.of("fit", TRIAL, "--traget", "outcome").refusal()).contains("Did you mean --target?");
        assertThat(Run.of("fit", TRIAL, "--drop", "a", "b").refusal()).contains("\"b\" is one argument too many");
        assertThat(Run.of("fit").refusal()).contains("DATA", "gaplasso fit --help");
    }

    @Test
    void anArgumentThatStartsWithAnAtSignIsNotAFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("arguments"), "mean");

        assertThat(Run.of("plugins", "@" + file).refusal()).contains("no plugin \"@");
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertThat(Run.of("plugins", "nothing").err()).doesNotContain("at org.gaplasso");
        assertThat(Run.of("plugins", "nothing", "--debug").err()).contains("at org.gaplasso");
        assertThat(Run.of("--debug", "plugins", "nothing").err()).contains("at org.gaplasso");
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(Run.into(out, "", "plugins")).isEqualTo(new Run(0, "", ""));
        }
    }

    @Test
    void aFullDiskIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        Run run = Run.into(full, "", "impute", TRIAL, "--imputer", "mean");

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("No space left on device", "incomplete");
    }

    @Test
    void runningOutOfMemoryGetsAdviceEvenInsideAPlugin() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), Display.PLAIN, err, Display.PLAIN);

        int code = new Failures(terminal, false).explain(new PluginException("failed", new OutOfMemoryError()));

        assertThat(code).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("GAPLASSO_JAVA_OPTS=-Xmx");
    }
}
