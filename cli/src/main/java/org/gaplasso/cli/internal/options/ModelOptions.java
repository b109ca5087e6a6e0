package org.gaplasso.cli.internal.options;

import static org.gaplasso.cli.internal.options.PipelineOptions.flag;

import java.util.List;
import org.gaplasso.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what kind of response the target is, and which terms the columns become. */
public final class ModelOptions {
    @Option(
            names = "--family",
            paramLabel = "NAME",
            order = HelpOrder.PIPELINE,
            description =
                    "What the target is: gaussian (a number), binomial (yes or no), poisson (a count), cox (a time"
                            + " to an event) or huber (a number with slips).")
    @Nullable
    String family;

    @Option(
            names = "--log",
            paramLabel = "A,B",
            split = "\\s*,\\s*",
            hideParamSyntax = true,
            order = HelpOrder.PIPELINE,
            description = "Columns, the target too, to take the logarithm of.")
    @Nullable
    List<String> log;

    @Option(
            names = "--indicators",
            paramLabel = "A,B",
            split = "\\s*,\\s*",
            hideParamSyntax = true,
            order = HelpOrder.PIPELINE,
            description = "Columns whose being missing is a term too; all for every column with gaps, or informative.")
    @Nullable
    List<String> indicators;

    public Configuration settings() {
        return flag("--family", "family", family)
                .with(flag("--log", "log", log))
                .with(flag("--indicators", "indicators", indicators));
    }
}
