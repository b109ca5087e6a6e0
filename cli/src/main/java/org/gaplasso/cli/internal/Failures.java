package org.gaplasso.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.PluginException;
import org.gaplasso.cli.internal.terminal.OutputFailure;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong and what to do, and chooses the exit code. */
record Failures(Terminal terminal, boolean debug) {
    private static final int SUCCESS = 0;
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;
    private static final int DEEPEST_CAUSE = 20;

    int explain(Throwable thrown) {
        Throwable failure =
                thrown instanceof ExecutionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        Optional<OutputFailure> output = find(OutputFailure.class, failure);
        if (output.filter(OutputFailure::readerLeft).isPresent()) {
            // As in "gaplasso impute big.csv | head": the reader has all that it wanted.
            return SUCCESS;
        }
        terminal.error(message(output.isPresent() ? output.get() : failure));
        if (debug) {
            terminal.stackTrace(failure);
        }
        return failure instanceof InputException || failure instanceof ParameterException ? BAD_INPUT : FAILURE;
    }

    private String message(Throwable failure) {
        String text = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        if (failure instanceof ParameterException usage) {
            return usage(usage, text);
        }
        if (failure instanceof InputException || failure instanceof OutputFailure) {
            return text;
        }
        if (find(OutOfMemoryError.class, failure).isPresent()) {
            return outOfMemory();
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return text;
        }
        String trace = debug ? "" : " Add --debug to see where.";
        return failure instanceof PluginException
                ? text + trace
                : "gaplasso failed in a way that it should not: " + failure + "." + trace;
    }

    private static String usage(ParameterException problem, String text) {
        CommandLine command = problem.getCommandLine();
        String cause = problem instanceof UnmatchedArgumentException unknown
                ? unmatched(command, unknown.getUnmatched().get(0))
                : text.replaceFirst("\\.?$", ".");
        return cause + " See " + command.getCommandSpec().qualifiedName() + " --help.";
    }

    private static String unmatched(CommandLine command, String word) {
        if (word.startsWith("-")) {
            String flag = word.split("=", 2)[0];
            List<String> flags =
                    List.copyOf(command.getCommandSpec().optionsMap().keySet());
            return "There is no option " + flag + "."
                    + Suggestions.closest(flag, flags)
                            .map(name -> " Did you mean " + name + "?")
                            .orElse("");
        }
        return command.getSubcommands().isEmpty()
                ? "\"" + word + "\" is one argument too many. Join a list with commas, and quote a name with spaces."
                : "There is no command \"" + word + "\". "
                        + Suggestions.forUnknown(word, command.getSubcommands().keySet());
    }

    private static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "The work does not fit in the " + Numbers.count(megabytes) + " MB of memory that Java may use. If the"
                + " machine has more, allow it, as in GAPLASSO_JAVA_OPTS=-Xmx" + Math.max(1, megabytes >> 9)
                + "g. Otherwise use fewer rows, or leave out columns with --drop.";
    }

    private static <T extends Throwable> Optional<T> find(Class<T> type, Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
