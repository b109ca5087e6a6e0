package org.gaplasso.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaplasso.cli.internal.terminal.Terminal;
import picocli.AutoComplete;

/** Writes the archive's completion script for bash and zsh, from the commands' own declarations. */
public final class Completion {
    private Completion() {}

    /** Takes the file to write. */
    public static void main(String[] arguments) throws IOException {
        String script = AutoComplete.bash("gaplasso", Application.grammar(Terminal.ofProcess()));
        Files.writeString(Path.of(arguments[0]), script);
    }
}
