package org.gaplasso.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.Configuration;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** What is left when each setting has been applied over those before it. Values are not yet checked. */
final class Draft {
    private static final Located NOWHERE = new Located("", "");
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("preset", "family", "imputer", "solver", "selector", "certifiers", "seed", "data"),
                    Plan.GENERAL.stream().map(Option::name))
            .toList();

    final PluginDraft family = new PluginDraft();
    final PluginDraft imputer = new PluginDraft();
    final PluginDraft solver = new PluginDraft();
    final PluginDraft selector = new PluginDraft();
    final Map<String, PluginDraft> certifiers = new LinkedHashMap<>();
    Located seed = new Located(1, "");

    private final Map<String, Located> general = new LinkedHashMap<>();
    private final Map<String, Located> data = new LinkedHashMap<>();
    private final Map<String, Located> ofPreset = new LinkedHashMap<>();
    private final List<String> problems;

    private Draft(List<String> problems) {
        this.problems = problems;
    }

    static Draft of(Configuration configuration, List<String> problems) {
        Draft draft = new Draft(problems);
        draft.set("solver", new Located(Presets.DEFAULT_SOLVER, ""));
        draft.set("preset", new Located(Presets.DEFAULT, ""));
        ((Settings) configuration).entries().forEach(entry -> draft.set(entry.getKey(), entry.getValue()));
        return draft;
    }

    Optional<Options> checkGeneral(List<String> found) {
        return Section.check("the configuration", NOWHERE, Plan.GENERAL, general, found);
    }

    Optional<Options> checkData(List<String> found) {
        return Section.check("the data section", NOWHERE, DataSettings.ALL, data, found);
    }

    private void set(String key, Located given) {
        String[] path = key.strip().split("\\.", 2);
        boolean nested = path.length == 2;
        Located value = nested ? new Located(Map.of(path[1], given), given.origin()) : given;
        switch (path[0]) {
            case "preset" -> applyPreset(value);
            case "family" -> family.set(value);
            case "imputer" -> imputer.set(value);
            case "solver" -> solver.set(value);
            case "selector" -> selector.set(value);
            case "seed" -> seed = value;
            case "data" -> setData(value);
            case "certifiers" -> {
                if (nested) {
                    setCertifierOption(path[1], given);
                } else {
                    setCertifiers(value);
                }
            }
            default -> setGeneral(path[0], value, nested);
        }
    }

    private void applyPreset(Located name) {
        Map<String, Map<String, Object>> presets = Presets.all();
        String word = name.plain().toString().strip();
        Map<String, Object> preset = presets.get(word.toLowerCase(Locale.ROOT));
        if (preset == null) {
            problems.add(name.problem(
                    "there is no preset \"" + word + "\". " + Suggestions.forUnknown(word, presets.keySet())));
        } else {
            general.entrySet().removeAll(ofPreset.entrySet());
            ofPreset.clear();
            preset.forEach((key, value) -> ofPreset.put(key, new Located(value, name.origin())));
            ofPreset.forEach(this::set);
        }
    }

    private void setGeneral(String key, Located value, boolean nested) {
        Located earlier = general.get(key);
        if (!KEYS.contains(key)) {
            problems.add(value.problem("there is no setting \"" + key + "\". " + Suggestions.forUnknown(key, KEYS)));
        } else if (nested && earlier != null) {
            Map<String, Located> merged = earlier.entries();
            merged.putAll(value.entries());
            general.put(key, new Located(merged, value.origin()));
        } else {
            general.put(key, value);
        }
    }

    private void setData(Located value) {
        if (!(value.value() instanceof Map<?, ?>)) {
            problems.add(value.problem("data holds keys and values, not \"" + value.plain()
                    + "\". Write, for example, data: {target: outcome}; the file is named on the command line."));
        }
        data.putAll(value.entries());
    }

    private void setCertifiers(Located value) {
        List<Located> items = new ArrayList<>(value.items());
        if (value.value() instanceof Map<?, ?>) {
            items.add(value);
        } else if (!(value.value() instanceof List<?>)) {
            List<String> names = Option.list("names", "").parse(value.value()).orElse(List.of(value.value() + ""));
            names.forEach(name -> items.add(new Located(name, value.origin())));
        }
        Map<String, PluginDraft> earlier = new LinkedHashMap<>(certifiers);
        certifiers.clear();
        for (Located item : items) {
            PluginDraft fresh = new PluginDraft();
            fresh.set(item);
            if (fresh.name().isEmpty()) {
                problems.add(item.problem("a certifier has no name. Write it as {name: stability, pairs: 10}."));
            } else {
                certifiers
                        .computeIfAbsent(fresh.name(), name -> earlier.getOrDefault(name, fresh))
                        .set(item);
            }
        }
    }

    private void setCertifierOption(String nameAndOption, Located value) {
        String[] path = nameAndOption.split("\\.", 2);
        PluginDraft certifier = certifiers.get(path[0]);
        if (certifier == null || path.length < 2) {
            problems.add(value.problem("certifiers." + nameAndOption + " is no option of a certifier in use. Write"
                    + " certifiers.NAME.OPTION after listing the certifier. In use: "
                    + String.join(", ", certifiers.keySet()) + "."));
        } else {
            certifier.set(new Located(Map.of(path[1], value), value.origin()));
        }
    }
}
