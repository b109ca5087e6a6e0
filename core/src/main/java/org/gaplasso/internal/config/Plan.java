package org.gaplasso.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SparseSolver;

/** A configuration that has been checked, with its plugins made. */
public record Plan(
        Named<Imputer> imputer,
        Named<SparseSolver> solver,
        Named<Selector> selector,
        FamilyChoice families,
        List<Named<Certifier>> certifiers,
        Options general,
        Options data,
        long seed) {
    public static final String RELIABILITY = "reliability";

    public static final Option<Integer> FORMAT =
            Option.integer("format", 1, Integer.MAX_VALUE, "The version of the file's layout.");
    public static final Option<String> WEIGHTING =
            Option.choice("weighting", List.of("none", RELIABILITY), "How rows are weighted.");
    public static final Option<Boolean> STANDARDIZE = Option.flag(
                    "standardize", "Scale the filled columns to variance 1.")
            .withDefault(true);
    public static final Option<Boolean> INTERCEPT =
            Option.flag("intercept", "Fit an intercept.").withDefault(true);
    public static final Option<Boolean> EVIDENCE =
            Option.flag("evidence", "Give evidence for each feature.").withDefault(true);
    public static final Option<List<String>> FORCE = Option.list("force", "Features to keep in, unpenalised.");
    public static final Option<Map<String, Double>> PENALTY_FACTORS =
            Option.numbersByName("penalty-factors", 0, 1e12, "Multipliers of λ for single features.");
    public static final Option<Boolean> HELD_OUT =
            Option.flag("held-out", "Score the pipeline on held-out rows; as evidence if unset.");
    public static final Option<List<String>> LOG =
            Option.list("log", "Features, or the target, to take the logarithm of.");
    public static final Option<List<String>> INDICATORS =
            Option.list("indicators", "Columns whose being missing is a term too; or all, or informative.");
    public static final Option<Boolean> GUESS_GROUPS = Option.flag(
            "guess-groups", "Without groups, take a column of repeated identifiers for them; false if unset.");
    public static final Option<Double> L1_RATIO = Option.number(
            "l1-ratio", 0.001, 1, "The Lasso's share of an elastic net's penalty, glmnet's alpha; 1 if unset.");
    public static final List<Option<?>> GENERAL = List.of(
            FORMAT,
            WEIGHTING,
            STANDARDIZE,
            INTERCEPT,
            EVIDENCE,
            HELD_OUT,
            FORCE,
            PENALTY_FACTORS,
            LOG,
            INDICATORS,
            GUESS_GROUPS,
            L1_RATIO);

    private static final int CURRENT_FORMAT = 1;

    /** Checks everything, and throws {@link InputException} with every problem found. */
    public static Plan resolve(Configuration configuration, Plugins plugins) {
        List<String> problems = new ArrayList<>();
        Draft draft = Draft.of(configuration, problems);
        Optional<Named<Imputer>> imputer = draft.imputer.create(Kind.IMPUTER, plugins, problems);
        Optional<Named<SparseSolver>> solver = draft.solver.create(Kind.SOLVER, plugins, problems);
        Optional<Named<Selector>> selector = draft.selector.create(Kind.SELECTOR, plugins, problems);
        FamilyChoice families = FamilyChoice.of(draft.family, plugins, problems);
        List<Named<Certifier>> certifiers = draft.certifiers.values().stream()
                .flatMap(certifier -> certifier.create(Kind.CERTIFIER, plugins, problems).stream())
                .toList();
        Optional<Options> general = draft.checkGeneral(problems);
        Optional<Options> data = draft.checkData(problems);
        long seed = seed(draft.seed, problems);
        general.flatMap(options -> options.find(FORMAT))
                .filter(format -> format > CURRENT_FORMAT)
                .ifPresent(format -> problems.add(
                        0, "The configuration has format " + format + ", from a newer gaplasso. Upgrade to open it."));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return new Plan(
                imputer.orElseThrow(),
                solver.orElseThrow(),
                selector.orElseThrow(),
                families,
                certifiers,
                general.orElseThrow(),
                data.orElseThrow(),
                seed);
    }

    /** Checks and makes only the imputer, which is all that a saved model needs in order to predict. */
    public static Named<Imputer> resolveImputer(Configuration configuration, Plugins plugins) {
        List<String> problems = new ArrayList<>();
        return Draft.of(configuration, new ArrayList<>())
                .imputer
                .create(Kind.IMPUTER, plugins, problems)
                .orElseThrow(() -> new InputException(problems));
    }

    /** Checks and makes only the family of a saved model. */
    public static Named<Family> resolveFamily(Configuration configuration, Plugins plugins) {
        List<String> problems = new ArrayList<>();
        FamilyChoice choice = FamilyChoice.of(Draft.of(configuration, new ArrayList<>()).family, plugins, problems);
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return choice.orUsualFor(Family.Outcome.NUMBER);
    }

    private static long seed(Located given, List<String> problems) {
        try {
            return Long.parseLong(given.plain().toString().strip());
        } catch (NumberFormatException e) {
            problems.add(given.problem("\"" + given.plain() + "\" will not do for seed. Give a whole number."));
            return 0;
        }
    }

    public boolean scoresHeldOut() {
        return general.find(HELD_OUT).orElse(general.get(EVIDENCE));
    }

    /** Returns this plan with the family that a table's response has decided. The usual one for a number goes unsaid. */
    public Plan withFamily(Named<Family> family) {
        return family.name().equals(FamilyChoice.usualName(Family.Outcome.NUMBER))
                ? this
                : new Plan(
                        imputer,
                        solver,
                        selector,
                        new FamilyChoice(Optional.of(family), families.plugins()),
                        certifiers,
                        general,
                        data,
                        seed);
    }

    public Plan withImputer(Imputer other) {
        return new Plan(imputer.orReplacedBy(other), solver, selector, families, certifiers, general, data, seed);
    }

    /** Refuses a family that the imputer or the selector does not support. */
    public void requireSupport(Named<Family> family) {
        requireSupport(imputer, () -> imputer.plugin().refuses(family.plugin()), family);
        requireSupport(selector, () -> selector.plugin().refuses(family.plugin()), family);
    }

    private static void requireSupport(Named<?> plugin, Supplier<Boolean> refuses, Named<Family> family) {
        if (plugin.blame().call(refuses)) {
            throw new InputException("The " + plugin.blame().label() + " does not support the "
                    + family.blame().label() + ". Use --preset default, which supports every family.");
        }
    }

    public Plan withSeed(long other) {
        return new Plan(imputer, solver, selector, families, certifiers, general, data, other);
    }

    /** Returns the effective configuration, with {@code readWith}, how a table was really read, in its data section. */
    public Configuration effective(Map<String, Object> readWith) {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put(FORMAT.name(), CURRENT_FORMAT);
        families.chosen().ifPresent(family -> all.put("family", family.setting()));
        all.put("imputer", imputer.setting());
        all.put("solver", solver.setting());
        all.put("selector", selector.setting());
        all.put("certifiers", certifiers.stream().map(Named::setting).toList());
        all.putAll(general.asMap());
        all.put("seed", seed);
        Map<String, Object> reading = new LinkedHashMap<>(data.asMap());
        reading.putAll(readWith);
        if (!reading.isEmpty()) {
            all.put("data", reading);
        }
        return Settings.of(new Located(all, ""));
    }
}
