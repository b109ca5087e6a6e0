package org.gaplasso.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Located;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Builds located values from a YAML parser's events, within limits that also count what aliases repeat. */
final class YamlTree {
    private static final int DEEPEST = 32;
    private static final long LARGEST = 10_000_000;
    private static final int SIZE_OF_A_VALUE = 10;
    private static final String MERGE_KEY = "<<";

    private record Anchored(Located value, long size) {}

    private final String name;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Set<String> rosters;
    private String section = "";
    private long size;

    YamlTree(String name, Iterator<Event> events, Set<String> rosters) {
        this.name = name;
        this.events = events;
        this.rosters = rosters;
    }

    Located document() {
        List<Located> documents = new ArrayList<>();
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent && !isBlank(event)) {
                documents.add(value(event, 0));
            }
        }
        if (documents.size() > 1) {
            throw new InputException(documents.get(1).problem("a second document starts. Remove the --- above it."));
        }
        return documents.isEmpty() ? new Located(Map.of(), name) : documents.get(0);
    }

    private Located value(Event event, int depth) {
        if (depth > DEEPEST) {
            throw problem(event, "values are nested over " + DEEPEST + " deep. Check the brackets and indentation.");
        }
        if (event instanceof AliasEvent alias) {
            return repeat(alias);
        }
        long before = size;
        grow(event, SIZE_OF_A_VALUE);
        Object content;
        if (event instanceof ScalarEvent scalar) {
            grow(event, scalar.getValue().length());
            content = scalar.getValue();
        } else {
            content = event.getEventId() == Event.ID.MappingStart ? map(depth + 1) : list(depth + 1);
        }
        Located value = new Located(content, origin(event));
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(value, size - before)));
        return value;
    }

    private Located repeat(AliasEvent alias) {
        Anchored anchored = anchors.get(alias.getAlias().getValue());
        if (anchored == null) {
            throw problem(
                    alias,
                    SafeText.quote("*" + alias.getAlias().getValue())
                            + " refers to no finished anchor above it. If it is text, put it in quotation marks.");
        }
        grow(alias, anchored.size());
        return anchored.value();
    }

    private List<Located> list(int depth) {
        List<Located> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(value(event, depth));
        }
        return items;
    }

    /** A key with nothing after it sets nothing. A value is placed on its key's line. */
    private Map<String, Located> map(int depth) {
        Map<String, Located> entries = new LinkedHashMap<>();
        Map<String, Integer> lines = new HashMap<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            if (!(value(event, depth).value() instanceof String key)) {
                throw problem(event, "a key must be a word, not a list or a map. Check the brackets.");
            }
            Integer earlier = lines.put(key, line(event));
            if (earlier != null) {
                throw problem(
                        event, SafeText.quote(key) + " is already set on line " + earlier + ". Keep one of them.");
            }
            section = depth == 1 ? key : section;
            Event next = events.next();
            Located value = value(next, depth);
            if (key.equals(MERGE_KEY) && value.value() instanceof Map<?, ?>) {
                value.entries().forEach(entries::putIfAbsent);
            } else if (!isBlank(next)) {
                entries.put(key, new Located(value.value(), origin(event)));
            } else if (depth == 2 && rosters.contains(section)) {
                entries.put(key, new Located(Map.of(), origin(event)));
            }
        }
        return entries;
    }

    private void grow(Event event, long amount) {
        size += amount;
        if (size > LARGEST) {
            throw problem(event, "the values, with all that aliases repeat, are too many. Write out those you need.");
        }
    }

    private InputException problem(Event event, String message) {
        return new InputException(origin(event) + ": " + message);
    }

    private String origin(Event event) {
        return name + ", line " + line(event);
    }

    private static int line(Event event) {
        return event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }

    private static boolean isBlank(Event event) {
        return event instanceof ScalarEvent scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }
}
