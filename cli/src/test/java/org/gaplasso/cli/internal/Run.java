package org.gaplasso.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.terminal.Display;
import org.gaplasso.cli.internal.terminal.Terminal;

/** One command line, run in this process. Arguments may be anything whose text is the argument, such as a path. */
public record Run(int code, String out, String err) {
    public static final Path TRIAL = Path.of("..", "examples", "data", "trial.csv");

    public static Run of(Object... arguments) {
        return withInput("", arguments);
    }

    public static Run withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, input, arguments);
        return new Run(run.code, out.toString(UTF_8), run.err);
    }

    static Run into(OutputStream out, String input, Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, Display.PLAIN, err, Display.PLAIN);
        int code = Application.run(
                terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(code, "", err.toString(UTF_8));
    }

    /** Returns a public table, or skips the test where there are none. */
    public static Path publicTable(String name) {
        String folder = System.getenv("GAPLASSO_DATA");
        assumeTrue(folder != null && !folder.isEmpty(), "GAPLASSO_DATA does not name a folder of public tables");
        return Path.of(folder, name);
    }

    /** Asserts success, and returns standard output. */
    public String output() {
        assertThat(code).as("the exit code, after: %s", err).isZero();
        return out;
    }

    /** Asserts success, and returns standard output as JSON. */
    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(output());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asserts a clean refusal of bad input, and returns the message. */
    public String refusal() {
        assertThat(code).as("the exit code, after: %s", err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains("error: ").doesNotContain("Exception");
        return err;
    }
}
