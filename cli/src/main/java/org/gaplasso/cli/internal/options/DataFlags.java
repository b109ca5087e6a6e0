package org.gaplasso.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import org.gaplasso.Configuration;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Located;
import org.gaplasso.spi.Option;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives each option of a configuration's {@code data} section a flag of the same name. */
public final class DataFlags {
    private static final Set<Option<?>> COLUMN_ROLES = Set.of(
            DataSettings.TARGET,
            DataSettings.EVENT,
            DataSettings.POSITIVE,
            DataSettings.EXPOSURE,
            DataSettings.ORDINAL,
            DataSettings.DROP,
            DataSettings.KEEP,
            DataSettings.GROUP,
            DataSettings.WEIGHTS,
            DataSettings.CATEGORICAL,
            DataSettings.MAX_LEVELS);

    /** Flags that take cells as they are written. They are never split: "-200,0" is one value. */
    private static final Map<Option<?>, String> VERBATIM = Map.of(
            DataSettings.NA, "TOKEN",
            DataSettings.NA_IN, "COL=TOKEN",
            DataSettings.ORDINAL, "COL=A,B,C",
            DataSettings.POSITIVE, "VALUE");

    private DataFlags() {}

    /** Adds every flag to a command. */
    public static final class All implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            DataSettings.ALL.forEach(option -> command.addOption(flag(option)));
            return command;
        }
    }

    /** Adds the flags that describe the file, for a command whose model already gives each column its role. */
    public static final class FormatOnly implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            DataSettings.ALL.stream()
                    .filter(option -> !COLUMN_ROLES.contains(option))
                    .forEach(option -> command.addOption(flag(option)));
            return command;
        }
    }

    /** Returns the settings made by the flags that were given. */
    public static Configuration settings(CommandSpec command) {
        Configuration settings = Configuration.empty();
        for (Option<?> option : DataSettings.ALL) {
            String name = "--" + option.name();
            OptionSpec flag = command.findOption(name);
            Object value = flag == null ? null : flag.getValue();
            if (value != null) {
                settings = settings.with("data." + option.name(), new Located(value, name));
            }
        }
        return settings;
    }

    private static String label(Option<?> option) {
        if (option.accepts().startsWith("a whole number")) {
            return "N";
        }
        return COLUMN_ROLES.contains(option) ? "COL" : "VALUE";
    }

    /** Picocli itself would take the cell "--" for the end of the options. */
    private static void takeVerbatim(Stack<String> arguments, ArgSpec flag, CommandSpec command) {
        if (arguments.isEmpty() || command.optionsMap().containsKey(arguments.peek())) {
            throw new MissingParameterException(
                    command.commandLine(),
                    flag,
                    "Missing required parameter for option '" + ((OptionSpec) flag).longestName() + "' ("
                            + flag.paramLabel() + ")");
        }
        if (flag.isMultiValue()) {
            List<String> earlier = flag.getValue();
            List<String> all = new ArrayList<>(earlier == null ? List.of() : earlier);
            all.add(arguments.pop());
            flag.setValue(all);
        } else {
            flag.setValue(arguments.pop());
        }
    }

    private static OptionSpec flag(Option<?> option) {
        OptionSpec.Builder flag = OptionSpec.builder("--" + option.name())
                .order(option.equals(DataSettings.TARGET) ? HelpOrder.FIRST : HelpOrder.DATA)
                .description(option.help().replace("%", "%%"));
        if (VERBATIM.containsKey(option)) {
            return flag.type(option.parse(List.of()).isPresent() ? List.class : String.class)
                    .auxiliaryTypes(String.class)
                    .paramLabel(VERBATIM.get(option))
                    .parameterConsumer(DataFlags::takeVerbatim)
                    .build();
        }
        if (option.parse(List.of()).isPresent()) {
            return flag.type(List.class)
                    .auxiliaryTypes(String.class)
                    .splitRegex("\\s*,\\s*")
                    .hideParamSyntax(true)
                    .paramLabel(option.equals(DataSettings.SKIP_ROWS) ? "LINES" : "A,B")
                    .build();
        }
        return flag.type(String.class).paramLabel(label(option)).build();
    }
}
