package org.gaplasso.cli.internal.options;

import org.gaplasso.data.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} flag. */
public final class ThreadOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = HelpOrder.RUN,
            description = "The most threads to use. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    public int count() {
        if (threads < 1) {
            throw new InputException("--threads: " + threads + " is too few. Ask for at least 1.");
        }
        return threads;
    }
}
