package org.gaplasso.cli.internal;

import com.google.inject.Guice;
import java.util.List;
import java.util.Objects;
import org.gaplasso.GaplassoModule;
import org.gaplasso.cli.internal.command.FitCommand;
import org.gaplasso.cli.internal.command.ImputeCommand;
import org.gaplasso.cli.internal.command.InspectCommand;
import org.gaplasso.cli.internal.command.PluginsCommand;
import org.gaplasso.cli.internal.command.PredictCommand;
import org.gaplasso.cli.internal.study.CompareCommand;
import org.gaplasso.cli.internal.study.SimulateCommand;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.internal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** The list of commands, and the options that all of them take. */
@Command(
        name = "gaplasso",
        description = "Finds the few columns that drive an outcome in a table with missing cells.",
        customSynopsis = "gaplasso COMMAND [OPTIONS]",
        commandListHeading = "%nCommands:%n",
        optionListHeading = "%nOptions:%n",
        footer = {"", "Start with:  gaplasso fit DATA --target COLUMN", "Learn more:  gaplasso COMMAND --help"},
        versionProvider = Application.VersionText.class)
public final class Application {
    private static final int LAST = Integer.MAX_VALUE;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            order = LAST - 1,
            description = "Show the stack trace of an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = LAST,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Application() {}

    private static List<Object> commands(Terminal terminal) {
        return List.of(
                new FitCommand(terminal),
                new PredictCommand(terminal),
                new ImputeCommand(terminal),
                new InspectCommand(terminal),
                new PluginsCommand(terminal),
                new SimulateCommand(terminal),
                new CompareCommand(terminal));
    }

    /** Returns the command that the first argument names, or else all. Reading their options is slow. */
    private static List<Object> needed(List<Object> commands, String... arguments) {
        for (Object command : commands) {
            Command declared = Objects.requireNonNull(command.getClass().getAnnotation(Command.class));
            if (arguments.length > 0 && declared.name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return commands;
    }

    /** Stops Guice from generating classes, which is slow to start and makes newer JVMs warn about Unsafe. */
    public static void configureGuice() {
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_custom_class_loading", "OFF");
    }

    /** Loading Guice takes about as long as reading the command line, so the two overlap. An injector makes no plugin until asked. */
    public static void loadGuiceInBackground() {
        Thread thread = new Thread(() -> Guice.createInjector(new GaplassoModule()), "gaplasso-load");
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs one command line and returns its exit code. */
    public static int run(Terminal terminal, String... arguments) {
        Application application = new Application();
        try {
            int code = execute(application.parser(terminal, needed(commands(terminal), arguments)), arguments);
            terminal.finish();
            return code;
        } catch (RuntimeException | Error failure) {
            return new Failures(terminal, application.debug).explain(failure);
        }
    }

    /** Returns the commands and their options, to describe and not to run. */
    static CommandLine grammar(Terminal terminal) {
        return new Application().parser(terminal, commands(terminal));
    }

    private static int execute(CommandLine parser, String... arguments) {
        ParseResult parsed = parser.parseArgs(arguments.length == 0 ? new String[] {"--help"} : arguments);
        if (!parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            throw new ParameterException(parser, "Name a command, such as fit.");
        }
        return new RunLast().execute(parsed);
    }

    private CommandLine parser(Terminal terminal, List<Object> commands) {
        CommandLine parser = new CommandLine(this);
        for (Object command : commands) {
            CommandLine subcommand = new CommandLine(command);
            subcommand
                    .getCommandSpec()
                    .usageMessage()
                    .sortOptions(false)
                    .abbreviateSynopsis(true)
                    .parameterListHeading("%n")
                    .optionListHeading("%nOptions:%n");
            parser.addSubcommand(subcommand);
        }
        // A column may be named @home or "a", and a missing value spelled -200.
        return parser.setExpandAtFiles(false)
                .setTrimQuotes(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUsageHelpWidth(terminal.helpWidth())
                .setUsageHelpLongOptionsMaxWidth(24)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setOut(terminal.out());
    }

    static final class VersionText implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gaplasso " + Version.CURRENT};
        }
    }
}
