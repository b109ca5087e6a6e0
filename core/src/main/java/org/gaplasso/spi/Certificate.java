package org.gaplasso.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A certifier's answer: a verdict, one plain sentence and the figures behind them. Immutable. */
public final class Certificate {
    /** Whether the checked property is true of the fit. */
    public enum Verdict {
        /** It is true. */
        HOLDS,
        /** It is false. */
        FAILS,
        /** The check cannot tell, or does not apply. */
        INCONCLUSIVE
    }

    private final Verdict verdict;
    private final String summary;
    private final Map<String, Double> figures;
    private final Map<String, Map<String, Double>> featureFigures;

    private Certificate(
            Verdict verdict,
            String summary,
            Map<String, Double> figures,
            Map<String, Map<String, Double>> featureFigures) {
        this.verdict = Objects.requireNonNull(verdict);
        this.summary = Objects.requireNonNull(summary);
        this.figures = figures;
        this.featureFigures = featureFigures;
    }

    /** Returns a certificate without figures. */
    public static Certificate of(Verdict verdict, String summary) {
        return new Certificate(verdict, summary, Map.of(), Map.of());
    }

    /** Returns this certificate with one more figure, named in snake_case. JSON shows a non-finite one as null. */
    public Certificate withFigure(String name, double value) {
        return new Certificate(verdict, summary, plus(figures, name, value), featureFigures);
    }

    /** Returns this certificate with a figure for each of some features, by feature name, in the map's order. */
    public Certificate withFeatureFigure(String name, Map<String, Double> values) {
        Map<String, Double> copy = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        return new Certificate(verdict, summary, figures, plus(featureFigures, name, copy));
    }

    /** Returns the verdict. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns one plain sentence that says what was shown, and no more than that. */
    public String summary() {
        return summary;
    }

    /** Returns the figures about the whole fit. */
    public Map<String, Double> figures() {
        return figures;
    }

    /** Returns the figures about single features: figure name, then feature name. */
    public Map<String, Map<String, Double>> featureFigures() {
        return featureFigures;
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableMap(more);
    }
}
