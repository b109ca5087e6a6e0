package org.gaplasso.experiments.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.experiments.internal.scenario.Keys;
import org.gaplasso.experiments.internal.scenario.ScenarioReader;
import org.gaplasso.experiments.internal.scenario.TableSource;
import org.gaplasso.internal.config.Located;
import org.gaplasso.internal.config.Section;
import org.gaplasso.internal.config.Settings;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** Checks a study document, and reports all of its problems at once. */
public final class StudyReader {
    static final String PIPELINES = "pipelines";
    static final String SHARED = "scenario";
    static final String GROUPS = "scenarios";

    /** The sections whose keys are names, each of which counts even with nothing after it. */
    public static final Set<String> ROSTERS = Set.of(PIPELINES, GROUPS);

    private static final long MOST_FITS = 1_000_000;
    private static final int CURRENT_FORMAT = 1;
    private static final Option<Integer> FORMAT =
            Option.integer("format", 1, Integer.MAX_VALUE, "The version of the file's layout.");
    private static final Option<String> TITLE = Option.text("title", "The heading of the results.");
    private static final Option<String> DESCRIPTION =
            Option.text("description", "What the study asks.").withDefault("");
    private static final Option<Integer> TRIALS = Option.integer(
                    "trials", 1, (int) MOST_FITS, "Trials of each scenario.")
            .withDefault(20);
    private static final Option<Integer> SEED =
            Option.integer("seed", 0, Integer.MAX_VALUE, "Decides every table.").withDefault(1);
    private static final Option<Boolean> ORACLE =
            Option.flag("oracle", "Report oracle-λ scores.").withDefault(true);

    /** The sections are declared here only so that a slip for one of them gets its suggestion. */
    private static final List<Option<?>> KEYS = List.of(
            FORMAT,
            TITLE,
            DESCRIPTION,
            TRIALS,
            SEED,
            ORACLE,
            Option.text(PIPELINES, ""),
            Option.text(SHARED, ""),
            Option.text(GROUPS, ""));

    private final Plugins plugins;
    private final List<String> problems = new ArrayList<>();
    private final ScenarioReader scenarios;

    /** The names of the pipelines and scenario groups to run. An empty list means all. */
    public record Choice(List<String> pipelines, List<String> groups) {
        public static final Choice ALL = new Choice(List.of(), List.of());
    }

    private StudyReader(Plugins plugins, TableSource tables) {
        this.plugins = plugins;
        this.scenarios = new ScenarioReader(tables, plugins, problems);
    }

    /**
     * Reads a study, and the tables that it names.
     *
     * @param name the title if the document gives none
     * @throws InputException with every problem found
     */
    public static Study read(Located document, String name, Choice choice, Plugins plugins, TableSource tables) {
        if (!(document.value() instanceof Map<?, ?>)) {
            throw new InputException(document.problem("a study is made of keys and values, such as \"trials: 20\"."));
        }
        return new StudyReader(plugins, tables).study(document, name, choice);
    }

    private Study study(Located document, String name, Choice choice) {
        Map<String, Located> keys = document.entries();
        Located nothing = new Located(Map.of(), document.origin());
        Located pipelines = Objects.requireNonNullElse(keys.remove(PIPELINES), nothing);
        Located shared = Objects.requireNonNullElse(keys.remove(SHARED), nothing);
        Located groups = Objects.requireNonNullElse(keys.remove(GROUPS), nothing);
        Optional<Options> general = Section.check("a study", document, KEYS, keys, problems);
        general.flatMap(options -> options.find(FORMAT))
                .filter(format -> format > CURRENT_FORMAT)
                .ifPresent(format -> {
                    throw new InputException(document.problem(
                            "the study has format " + format + ", from a newer gaplasso. Upgrade to run it."));
                });
        List<Study.Entrant> entrants = entrants(pipelines, choice.pipelines());
        List<Study.Group> grids = groups(shared, groups, choice.groups());
        if (!problems.isEmpty()) {
            throw new InputException(problems.stream().distinct().toList());
        }
        Options options = general.orElseThrow();
        Study study = new Study(
                options.find(TITLE).orElse(name),
                options.get(DESCRIPTION).strip(),
                options.get(TRIALS),
                options.get(SEED),
                options.get(ORACLE),
                entrants,
                grids,
                CodeHash.of(plugins));
        if (study.fits() > MOST_FITS) {
            throw new InputException(document.problem("the study has " + study.fits()
                    + " fits, and the limit is a million. Lower trials, or split the study."));
        }
        return study;
    }

    private List<Study.Entrant> entrants(Located section, List<String> chosen) {
        if (section.entries().isEmpty()) {
            problems.add(section.problem("the study names no pipeline. Write, for example,"
                    + " pipelines: {default: {}, mean-fill: {imputer: mean}}."));
        }
        List<Study.Entrant> entrants = new ArrayList<>();
        only(chosen, section.entries(), "pipeline").forEach((name, settings) -> {
            try {
                entrants.add(entrant(name, settings));
            } catch (InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        });
        return entrants;
    }

    private Study.Entrant entrant(String name, Located settings) {
        find(Keys.DATA, settings)
                .ifPresent(data ->
                        problems.add(data.problem("a pipeline of a study reads no table. Move data to the scenario.")));
        Map<String, Pipeline> byFamily = new ConcurrentHashMap<>();
        return new Study.Entrant(
                name,
                pipeline(Configuration.empty(), settings),
                family -> byFamily.computeIfAbsent(
                        family, unbuilt -> pipeline(Configuration.empty().with("family", family), settings)));
    }

    /** Certifiers, evidence and the held-out score cost time, so they run only for a pipeline that names them. */
    private Pipeline pipeline(Configuration defaults, Located settings) {
        Pipeline.Builder builder = Pipeline.builder()
                .plugins(plugins)
                .threads(1)
                .set("evidence", false)
                .set("held-out", false)
                .configuration(defaults)
                .configuration(Settings.of(settings));
        if (find("certifiers", settings).isEmpty()) {
            builder.certifiers();
        }
        return builder.build();
    }

    private static Optional<Located> find(String key, Located settings) {
        return settings.entries().entrySet().stream()
                .filter(entry -> (entry.getKey() + ".").startsWith(key + "."))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private List<Study.Group> groups(Located shared, Located section, List<String> chosen) {
        Map<String, Located> common =
                keysOf(shared, "scenario holds keys and values, such as {rows: 500, missing: [0.1, 0.3]}.");
        Map<String, Located> named =
                keysOf(section, "scenarios holds a name for each, such as {wide: {columns: 500}}.");
        if (named.isEmpty()) {
            named.put(SHARED, new Located(Map.of(), shared.origin()));
        }
        List<Study.Group> groups = new ArrayList<>();
        only(chosen, named, "scenario").forEach((name, own) -> {
            Map<String, Located> keys = new LinkedHashMap<>(common);
            keys.putAll(keysOf(
                    own,
                    "\"" + name + "\" under scenarios names a scenario, and needs keys and values such as"
                            + " {rows: 500}. Keys for all scenarios go under scenario."));
            groups.add(new Study.Group(name, scenarios.grid(own, keys)));
        });
        // A shared key may be meant for a group that was left out, or that has problems of its own.
        if (chosen.isEmpty()
                && groups.stream().noneMatch(group -> group.scenarios().isEmpty())) {
            scenarios.reportIdleKeys();
        }
        return groups;
    }

    private Map<String, Located> keysOf(Located section, String otherwise) {
        if (!(section.value() instanceof Map<?, ?>)) {
            problems.add(section.problem(otherwise));
        }
        return section.entries();
    }

    private Map<String, Located> only(List<String> chosen, Map<String, Located> all, String noun) {
        chosen.stream()
                .filter(name -> !all.containsKey(name))
                .forEach(name -> problems.add("The study has no " + noun + " \"" + name + "\". "
                        + Suggestions.forUnknown(name, all.keySet())));
        all.keySet().removeIf(name -> !chosen.isEmpty() && !chosen.contains(name));
        return all;
    }
}
