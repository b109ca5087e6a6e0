package org.gaplasso.internal.evidence;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What forbids a verdict of firm or absent, as phrases for the reasons.
 *
 * @param general what holds for the whole fit
 * @param byTerm what holds for single terms, by name
 */
public record Doubts(Optional<String> general, Map<String, String> byTerm) {
    public static final Doubts NONE = new Doubts(Optional.empty(), Map.of());

    /** Returns these doubts and those of {@code later} that add something. */
    public Doubts and(Doubts later) {
        Map<String, String> both = new HashMap<>(later.byTerm);
        both.putAll(byTerm);
        return new Doubts(general.or(later::general), both);
    }

    Optional<String> about(String term) {
        return Optional.ofNullable(byTerm.get(term)).or(this::general);
    }
}
