package org.gaplasso.cli.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.cli.internal.options.DataFlags;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.experiments.internal.scenario.Keys;
import org.gaplasso.internal.config.Located;
import org.gaplasso.spi.Option;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives each key of a scenario with a planted signal a flag of the same name. */
final class ScenarioFlags implements IModelTransformer {
    private static final List<Option<?>> KEYS = Keys.ALL.stream()
            .filter(key -> !List.of(Keys.FOLDS, Keys.ONE_ROW_PER).contains(key))
            .toList();

    @Override
    public CommandSpec transform(CommandSpec command) {
        KEYS.forEach(key -> command.addOption(flag(key)));
        return new DataFlags.FormatOnly().transform(command);
    }

    /** Returns the keys set by the flags that were given. The reading flags apply to the table, or else the pattern. */
    static Map<String, Located> keys(CommandSpec command) {
        Map<String, Located> keys = new LinkedHashMap<>();
        for (Option<?> key : KEYS) {
            OptionSpec flag = command.findOption("--" + key.name());
            if (!flag.originalStringValues().isEmpty()) {
                Object value = flag.getValue();
                keys.put(key.name(), new Located(value, flag.longestName()));
            }
        }
        Map<String, Object> reading = new LinkedHashMap<>();
        DataFlags.settings(command)
                .asMap()
                .forEach((key, value) -> reading.put(key.substring(key.indexOf('.') + 1), value));
        if (!reading.isEmpty()) {
            boolean forPattern = keys.containsKey(Keys.PATTERN.name()) && !keys.containsKey(Keys.TABLE.name());
            keys.put(
                    forPattern ? Keys.PATTERN_DATA : Keys.DATA,
                    new Located(reading, "--" + String.join(", --", reading.keySet())));
        }
        return keys;
    }

    private static OptionSpec flag(Option<?> key) {
        boolean isSwitch = key.equals(Keys.COMPLETE_COLUMNS);
        boolean isChoice = key.accepts().startsWith("one of");
        String help = (isChoice ? key.help().replaceFirst("\\.$", ": " + key.accepts() + ".") : key.help())
                + key.defaultValue()
                        .filter(value -> !isSwitch)
                        .map(value -> " Default: " + value + ".")
                        .orElse("");
        return OptionSpec.builder("--" + key.name())
                .order(HelpOrder.OUTPUT)
                .description(help)
                .type(isSwitch ? boolean.class : String.class)
                .paramLabel(
                        isChoice || key.equals(Keys.FAMILY)
                                ? "NAME"
                                : (key.accepts().equals("text") ? "FILE" : "N"))
                .build();
    }
}
