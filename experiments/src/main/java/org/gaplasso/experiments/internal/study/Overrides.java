package org.gaplasso.experiments.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Located;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.spi.Option;

/** Changes one setting of a study document, as if its file had said so. */
public final class Overrides {
    private Overrides() {}

    /**
     * Returns the document with {@code path} set to {@code value}.
     *
     * @param path such as {@code trials}, {@code scenario.rows}, {@code scenarios.NAME.rows} or {@code
     *     pipelines.NAME.imputer.k}. A key under {@code scenario} is set in every group, whatever the group says.
     * @throws InputException if the path names a pipeline or a group that the study lacks
     */
    public static Located set(Located document, String path, Located value) {
        String[] parts = path.split("\\.", 2);
        if (!(document.value() instanceof Map<?, ?>)) {
            return document;
        }
        if (parts.length == 1) {
            return put(document, path, value);
        }
        Located section = child(document, parts[0], value);
        return switch (parts[0]) {
            case StudyReader.SHARED ->
                put(inGroups(document, parts[1], value), parts[0], scenarioKey(section, parts[1], value));
            case StudyReader.GROUPS ->
                put(
                        document,
                        parts[0],
                        inNamed(section, parts[1], value, (group, key) -> scenarioKey(group, key, value)));
            case StudyReader.PIPELINES ->
                put(
                        document,
                        parts[0],
                        inNamed(section, parts[1], value, (pipeline, key) -> pipelineKey(pipeline, key, value)));
            default ->
                throw new InputException(value.problem("a study has no such setting. Write scenario.KEY,"
                        + " scenarios.NAME.KEY or pipelines.NAME.KEY."));
        };
    }

    /** Sets a key in each group that has its own value for it. */
    private static Located inGroups(Located document, String key, Located value) {
        Located section = child(document, StudyReader.GROUPS, value);
        if (section.entries().isEmpty()) {
            return document;
        }
        Map<String, Located> groups = section.entries();
        groups.replaceAll((name, group) ->
                group.entries().containsKey(key.split("\\.", 2)[0]) ? scenarioKey(group, key, value) : group);
        return put(document, StudyReader.GROUPS, new Located(groups, section.origin()));
    }

    /** A name may hold dots, so the longest one that starts the path is meant. */
    private static Located inNamed(
            Located section, String path, Located value, BiFunction<Located, String, Located> change) {
        Set<String> names = section.entries().keySet();
        String name = names.stream()
                .filter(known -> path.startsWith(known + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new InputException(value.problem("write one of the study's names and then a key. "
                        + Suggestions.forUnknown(path.split("\\.", 2)[0], names))));
        return put(section, name, change.apply(child(section, name, value), path.substring(name.length() + 1)));
    }

    /** Commas make a list, and so a grid. A dotted key reaches into a data section, which splits its own lists. */
    private static Located scenarioKey(Located scenario, String key, Located value) {
        String[] parts = key.split("\\.", 2);
        if (parts.length == 2) {
            return put(scenario, parts[0], put(child(scenario, parts[0], value), parts[1], value));
        }
        List<String> items = Option.list("values", "").parse(value.value()).orElse(List.of());
        return put(scenario, key, new Located(items, value.origin()));
    }

    /** Later keys of a configuration override earlier ones, so the key moves to the end. */
    private static Located pipelineKey(Located pipeline, String key, Located value) {
        Map<String, Located> entries = pipeline.entries();
        entries.remove(key);
        entries.put(key, value);
        return new Located(entries, pipeline.origin());
    }

    private static Located child(Located parent, String key, Located otherwiseAt) {
        return parent.entries().getOrDefault(key, new Located(Map.of(), otherwiseAt.origin()));
    }

    private static Located put(Located parent, String key, Located value) {
        Map<String, Located> entries = parent.entries();
        entries.put(key, value);
        return new Located(entries, parent.origin());
    }
}
