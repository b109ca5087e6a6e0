package org.gaplasso.experiments.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.FamilyChoice;
import org.gaplasso.internal.config.Located;
import org.gaplasso.internal.config.Section;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginFactory;
import org.jspecify.annotations.Nullable;

/** Turns keys, any of which may hold a list, into a grid of checked scenarios. It collects problems instead of throwing. */
public final class ScenarioReader {
    private static final int LARGEST_GRID = 10_000;
    private static final int DEFAULT_ROWS = 1000;
    private static final int DEFAULT_COLUMNS = 50;

    /** Declared beside the real keys only so that a slip for one of them gets its suggestion. */
    private static final List<Option<?>> WITH_SECTIONS = Stream.concat(
                    Keys.ALL.stream(), Stream.of(Option.text(Keys.DATA, ""), Option.text(Keys.PATTERN_DATA, "")))
            .toList();

    private final UserTables tables;
    private final Plugins plugins;
    private final List<String> problems;
    private final Map<Written, String> idle = new LinkedHashMap<>();
    private final Set<Written> used = new HashSet<>();

    /** One place where a key was set. */
    private record Written(String key, String origin) {}

    public ScenarioReader(TableSource files, Plugins plugins, List<String> problems) {
        this.plugins = plugins;
        this.tables = new UserTables(files);
        this.problems = problems;
    }

    /** Returns a scenario for each combination of the listed values that differs in effect, the last key varying fastest. */
    public List<Scenario> grid(Located place, Map<String, Located> keys) {
        int before = problems.size();
        Map<String, List<Located>> choices = new LinkedHashMap<>();
        keys.forEach((key, value) -> choices.put(key, checked(key, value)));
        if (choices.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > LARGEST_GRID) {
            problems.add(place.problem("the lists make over 10,000 scenarios. Shorten them."));
        }
        if (problems.size() > before) {
            return List.of();
        }
        Map<String, Scenario> distinct = new LinkedHashMap<>();
        for (Map<String, Located> combination : combinations(choices)) {
            try {
                Scenario scenario = scenario(combination, place);
                problems.addAll(Conflicts.in(scenario, key -> combination.getOrDefault(key.name(), place)));
                distinct.putIfAbsent(scenario.identity(), scenario);
            } catch (InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        return List.copyOf(distinct.values());
    }

    /** Reports each key that had no effect in any scenario read so far: whoever wrote it expected one. */
    public void reportIdleKeys() {
        idle.forEach((written, when) -> {
            if (!used.contains(written)) {
                problems.add(new Located("", written.origin())
                        .problem(written.key() + " has an effect only " + when
                                + ". Remove it, or change the scenario."));
            }
        });
    }

    private List<Located> checked(String key, Located value) {
        if (key.equals(Keys.DATA) || key.equals(Keys.PATTERN_DATA)) {
            return List.of(value);
        }
        List<Located> items = value.value() instanceof List<?> ? value.items() : List.of(value);
        if (items.isEmpty()) {
            problems.add(value.problem("the list for " + key + " is empty. Give at least one value."));
        }
        items.forEach(item -> Section.check("a scenario", item, WITH_SECTIONS, Map.of(key, item), problems));
        return items.stream()
                .map(item -> new Located(item.value(), value.origin()))
                .toList();
    }

    private static List<Map<String, Located>> combinations(Map<String, List<Located>> choices) {
        List<Map<String, Located>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<Located>> choice : choices.entrySet()) {
            List<Map<String, Located>> longer = new ArrayList<>();
            for (Map<String, Located> start : combinations) {
                for (Located value : choice.getValue()) {
                    Map<String, Located> combination = new LinkedHashMap<>(start);
                    combination.put(choice.getKey(), value);
                    longer.add(combination);
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    private Scenario scenario(Map<String, Located> keys, Located place) {
        Map<String, Object> values = new HashMap<>();
        keys.forEach((key, value) -> values.put(key, value.plain()));
        values.keySet().removeAll(Set.of(Keys.DATA, Keys.PATTERN_DATA));
        Options given = Options.of(Keys.ALL, values);
        Configuration reading = reading(keys.get(Keys.DATA));
        boolean observed = given.find(Keys.TABLE).isPresent()
                && DataSettings.of(reading).find(DataSettings.TARGET).isPresent();
        Optional<Scenario.Source> table = given.find(Keys.TABLE)
                .map(name ->
                        at(keys.getOrDefault(Keys.TABLE.name(), place), () -> tables.table(given, reading, observed)));
        Named<Family> family = given.find(Keys.FAMILY)
                .map(name -> family(name, keys.getOrDefault(Keys.FAMILY.name(), place)))
                .orElseGet(() -> family(usualFamily(table), place));
        Map<String, String> idleHere =
                IdleKeys.beside(given, observed, family.plugin().outcome());
        track(keys, idleHere);

        Configuration patternReading = reading(keys.get(Keys.PATTERN_DATA));
        Optional<Scenario.Source> pattern = given.find(Keys.PATTERN)
                .filter(name -> !idleHere.containsKey(Keys.PATTERN.name()))
                .map(name ->
                        at(keys.getOrDefault(Keys.PATTERN.name(), place), () -> tables.pattern(name, patternReading)));

        Optional<Matrix> shape = table.or(() -> pattern).map(Scenario.Source::values);
        values.putIfAbsent(Keys.ROWS.name(), shape.map(Matrix::rows).orElse(DEFAULT_ROWS));
        values.putIfAbsent(Keys.COLUMNS.name(), shape.map(Matrix::columns).orElse(DEFAULT_COLUMNS));
        if (observed) {
            values.putIfAbsent(Keys.MISSING.name(), 0);
        }
        values.keySet().removeAll(idleHere.keySet());
        List<Option<?>> inEffect = Keys.ALL.stream()
                .filter(key -> !idleHere.containsKey(key.name()))
                .toList();
        return new Scenario(Options.of(inEffect, values), family, table, pattern);
    }

    private Named<Family> family(String name, Located place) {
        PluginFactory<Family> factory = Kind.FAMILY
                .find(plugins, name.strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> {
                    List<String> known = Kind.FAMILY.factories(plugins).stream()
                            .map(PluginFactory::name)
                            .toList();
                    return new InputException(place.problem(
                            "there is no " + Kind.FAMILY.label(name) + ". " + Suggestions.forUnknown(name, known)
                                    + " If it is in a jar, give its folder with --plugins."));
                });
        return Named.create(Kind.FAMILY, factory, Options.of(factory.options(), Map.of()));
    }

    private static String usualFamily(Optional<Scenario.Source> table) {
        return FamilyChoice.usualName(table.map(Scenario.Source::outcome).orElse(Family.Outcome.NUMBER));
    }

    private void track(Map<String, Located> keys, Map<String, String> idleHere) {
        keys.forEach((key, value) -> {
            Written written = new Written(key, value.origin());
            String when = idleHere.get(key);
            if (when == null) {
                used.add(written);
            } else {
                idle.putIfAbsent(written, when);
            }
        });
    }

    private static Configuration reading(@Nullable Located section) {
        Configuration reading =
                section == null ? Configuration.empty() : Configuration.empty().with("data", section);
        DataSettings.of(reading);
        return reading;
    }

    /** Names the line that asked for a table in whatever goes wrong with it. */
    private static Scenario.Source at(Located place, Supplier<Scenario.Source> reading) {
        Scenario.Source source;
        try {
            source = reading.get();
        } catch (InputException e) {
            throw new InputException(place.problem(String.valueOf(e.getMessage())), e);
        }
        if (source.values().rows() < 2 || source.values().columns() == 0) {
            throw new InputException(place.problem("only " + source.values().rows() + " rows and "
                    + source.values().columns() + " columns of " + place.plain()
                    + " can be used. Keep more of the table."));
        }
        return source;
    }
}
