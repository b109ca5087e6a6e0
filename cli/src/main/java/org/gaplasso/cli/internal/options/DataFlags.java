package org.gaplasso.cli.internal.options;

import java.util.List;
import java.util.Set;
import org.gaplasso.Configuration;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Located;
import org.gaplasso.spi.Option;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives each option of a configuration's {@code data} section a flag of the same name. */
public final class DataFlags {
    private static final Set<Option<?>> COLUMN_ROLES = Set.of(
            DataSettings.TARGET,
            DataSettings.DROP,
            DataSettings.KEEP,
            DataSettings.GROUP,
            DataSettings.WEIGHTS,
            DataSettings.CATEGORICAL,
            DataSettings.MAX_LEVELS);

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
            if (flag != null && !flag.originalStringValues().isEmpty()) {
                Object value = flag.getValue();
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

    private static OptionSpec flag(Option<?> option) {
        OptionSpec.Builder flag = OptionSpec.builder("--" + option.name())
                .order(option.equals(DataSettings.TARGET) ? HelpOrder.FIRST : HelpOrder.DATA)
                .description(option.help().replace("%", "%%"));
        if (option.equals(DataSettings.NA)) {
            // Never split: "-200,0" is one value in a file with decimal commas.
            return flag.type(List.class)
                    .auxiliaryTypes(String.class)
                    .paramLabel("TOKEN")
                    .build();
        }
        if (option.parse(List.of()).isPresent()) {
            return flag.type(List.class)
                    .auxiliaryTypes(String.class)
                    .splitRegex("\\s*,\\s*")
                    .hideParamSyntax(true)
                    .paramLabel("A,B")
                    .build();
        }
        return flag.type(String.class).paramLabel(label(option)).build();
    }
}
