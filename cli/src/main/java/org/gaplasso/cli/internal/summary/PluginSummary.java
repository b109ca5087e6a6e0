package org.gaplasso.cli.internal.summary;

import java.util.List;
import org.gaplasso.Plugins;
import org.gaplasso.cli.internal.terminal.Emphasis;
import org.gaplasso.cli.internal.terminal.Printer;
import org.gaplasso.cli.internal.terminal.TextTable;
import org.gaplasso.cli.internal.terminal.TextTable.Column;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.internal.plugins.Origin;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.PluginFactory;
import org.gaplasso.spi.TableFormatFactory;

/** Describes plugins from their own declarations. */
public final class PluginSummary {
    private PluginSummary() {}

    /** Prints every plugin by kind, with its options and their defaults. */
    public static void printAll(Plugins plugins, Printer printer) {
        for (Kind<?> kind : Kind.ALL) {
            TextTable table = new TextTable(Column.left(""), Column.prose(""));
            for (PluginFactory<?> factory : kind.factories(plugins)) {
                table.row(factory.name(), factory.description());
                List<String> options =
                        factory.options().stream().map(PluginSummary::setting).toList();
                if (!options.isEmpty()) {
                    addDetail(table, "Options: " + String.join(", ", options));
                }
                Origin.jar(factory).ifPresent(jar -> addDetail(table, "From " + jar));
            }
            String choice = kind.equals(Kind.FORMAT) ? "known by content and name" : "--" + kind.word() + " NAME";
            printer.heading(kind.word().replaceFirst("y$", "ie") + "s (" + choice + ")")
                    .table(table)
                    .blank();
        }
        printer.paragraph("To see what a plugin's options mean: gaplasso plugins NAME");
    }

    /** Prints one plugin with all that its options declare. */
    public static void print(PluginFactory<?> factory, Printer printer) {
        Kind<?> kind = Kind.of(factory);
        printer.heading(factory.name() + " (" + kind.word() + ")")
                .paragraph(factory.description())
                .paragraph("From " + Origin.of(factory))
                .blank();
        String use = factory instanceof TableFormatFactory format
                ? "It reads files named *." + String.join(", *.", format.extensions()) + ", or known by their content"
                : "Use it with --" + kind.word() + " " + factory.name();
        if (factory.options().isEmpty()) {
            printer.paragraph(use + ". It has no options.");
            return;
        }
        TextTable table = new TextTable(Column.left("option"), Column.left("default"), Column.prose("meaning"));
        for (Option<?> option : factory.options()) {
            table.row(
                    option.name(),
                    option.defaultValue().map(PluginSummary::value).orElse(option.isRequired() ? "required" : "unset"),
                    option.help() + " Takes " + option.accepts() + ".");
        }
        if (kind.equals(Kind.FORMAT)) {
            printer.table(table).blank().paragraph(use + ". Set an option with --OPTION VALUE.");
            return;
        }
        String section = kind.equals(Kind.CERTIFIER) ? "certifiers." + factory.name() : kind.word();
        printer.table(table).blank().paragraph(use + " --set " + section + ".OPTION=VALUE");
    }

    private static void addDetail(TextTable table, String text) {
        table.row(List.of(new TextTable.Cell(""), new TextTable.Cell(text, Emphasis.FAINT)));
    }

    private static String setting(Option<?> option) {
        return option.name()
                + option.defaultValue().map(given -> "=" + value(given)).orElse("");
    }

    private static String value(Object value) {
        return value instanceof Double number ? Numbers.brief(number, 12) : value.toString();
    }
}
