package org.gaplasso.cli.internal.study;

import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.data.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} flag of a command that builds no pipeline from flags. */
final class ThreadOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = HelpOrder.RUN,
            description = "The most threads to use. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1) {
            throw new InputException("--threads: " + threads + " is too few. Ask for at least 1.");
        }
        return threads;
    }
}
