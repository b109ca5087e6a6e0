package org.gaplasso.spark.internal.submit;

import java.util.List;
import org.gaplasso.Configuration;
import org.gaplasso.internal.config.Located;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that stand for one setting each, named as on the command line. */
final class SettingFlags {
    private static final String COMMA = "\\s*,\\s*";

    @Option(names = "--target", paramLabel = "COL", description = "The column to explain.")
    @Nullable
    String target;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "What the target is: gaussian, binomial, poisson, cox or huber.")
    @Nullable
    String family;

    @Option(
            names = "--event",
            paramLabel = "COL",
            description = "The column that says whether a row's time ended in the event.")
    @Nullable
    String event;

    @Option(names = "--positive", paramLabel = "VALUE", description = "The value that counts as the event.")
    @Nullable
    String positive;

    @Option(names = "--exposure", paramLabel = "COL", description = "The time or size that each count was taken over.")
    @Nullable
    String exposure;

    @Option(
            names = "--log",
            paramLabel = "A,B",
            split = COMMA,
            hideParamSyntax = true,
            description = "Columns, the target too, to take the logarithm of.")
    @Nullable
    List<String> log;

    @Option(
            names = "--indicators",
            paramLabel = "A,B",
            split = COMMA,
            hideParamSyntax = true,
            description = "Columns whose being missing is a term too; or all, or informative.")
    @Nullable
    List<String> indicators;

    @Option(
            names = "--drop",
            paramLabel = "A,B",
            split = COMMA,
            hideParamSyntax = true,
            description = "Columns to leave out.")
    @Nullable
    List<String> drop;

    @Option(
            names = "--keep",
            paramLabel = "A,B",
            split = COMMA,
            hideParamSyntax = true,
            description = "Text columns to use that would be left out.")
    @Nullable
    List<String> keep;

    @Option(
            names = "--categorical",
            paramLabel = "A,B",
            split = COMMA,
            hideParamSyntax = true,
            description = "Columns whose values are levels, even if they look like numbers.")
    @Nullable
    List<String> categorical;

    @Option(
            names = "--ordinal",
            paramLabel = "COL=A,B",
            description = "A column's levels from low to high. Repeatable.")
    @Nullable
    List<String> ordinal;

    @Option(names = "--na", paramLabel = "TOKEN", description = "A spelling or value that means missing. Repeatable.")
    @Nullable
    List<String> na;

    @Option(names = "--group", paramLabel = "COL", description = "A column whose rows stay together.")
    @Nullable
    String group;

    @Option(names = "--weights", paramLabel = "COL", description = "A column of row weights.")
    @Nullable
    String weights;

    Configuration settings() {
        return flag("data.target", target)
                .with(flag("family", family))
                .with(flag("data.event", event))
                .with(flag("data.positive", positive))
                .with(flag("data.exposure", exposure))
                .with(flag("log", log))
                .with(flag("indicators", indicators))
                .with(flag("data.drop", drop))
                .with(flag("data.keep", keep))
                .with(flag("data.categorical", categorical))
                .with(flag("data.ordinal", ordinal))
                .with(flag("data.na", na))
                .with(flag("data.group", group))
                .with(flag("data.weights", weights));
    }

    private static Configuration flag(String key, @Nullable Object value) {
        return value == null
                ? Configuration.empty()
                : Configuration.empty().with(key, new Located(value, "--" + key.replace("data.", "")));
    }
}
