package org.gaplasso.cli.internal.options;

import static org.gaplasso.cli.internal.options.PipelineOptions.flag;

import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how features are selected and the selection is checked. */
public final class SelectionOptions {
    private static final String FIXED = "fixed";

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            order = HelpOrder.SELECTION,
            description = "How the Lasso is solved.")
    @Nullable
    String solver;

    @Option(
            names = "--selector",
            paramLabel = "NAME",
            order = HelpOrder.SELECTION,
            description = "How lambda and the features are chosen.")
    @Nullable
    String selector;

    @Option(
            names = "--certifier",
            paramLabel = "NAME",
            split = "\\s*,\\s*",
            hideParamSyntax = true,
            order = HelpOrder.SELECTION,
            description = "A check to run on the fit. Repeatable; replaces the configured checks.")
    @Nullable
    List<String> certifiers;

    @Option(
            names = "--lambda",
            paramLabel = "L",
            order = HelpOrder.SELECTION,
            description = "The plain Lasso at L, on glmnet's scale: no weighting, refinement or refit.")
    @Nullable
    String lambda;

    @Option(
            names = "--l1-ratio",
            paramLabel = "SHARE",
            order = HelpOrder.SELECTION,
            description = "An elastic net with this share of Lasso, which is glmnet's alpha. Default: 1.")
    @Nullable
    String l1Ratio;

    @Option(
            names = "--force",
            paramLabel = "A,B",
            split = "\\s*,\\s*",
            hideParamSyntax = true,
            order = HelpOrder.SELECTION,
            description = "Features to keep in the model, unpenalised.")
    @Nullable
    List<String> force;

    public Configuration settings(List<String> problems) {
        Configuration settings = flag("--solver", "solver", solver)
                .with(flag("--selector", "selector", selector))
                .with(flag("--certifier", "certifiers", certifiers))
                .with(flag("--l1-ratio", "l1-ratio", l1Ratio))
                .with(flag("--force", "force", force));
        if (lambda == null) {
            return settings;
        }
        if (selector != null && !selector.strip().equalsIgnoreCase(FIXED)) {
            problems.add("--lambda fixes lambda, but --selector " + selector + " would choose it. Leave out one.");
        }
        return settings.with(flag("--lambda", "selector", Map.of("name", FIXED, "lambda", lambda)))
                .with(flag("--lambda", "weighting", "none"));
    }
}
