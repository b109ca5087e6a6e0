package org.gaplasso.experiments.internal.score;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How one pipeline did in one trial.
 *
 * @param measures those that apply; none if the trial failed
 * @param warnings the codes of the fit's prominent notices
 */
public record Outcome(
        Map<Measure, Double> measures, Calibration calibration, List<String> warnings, Optional<String> failure) {
    public static Outcome failed(String why) {
        return new Outcome(Map.of(), Calibration.NONE, List.of(), Optional.of(why));
    }

    /** Returns NaN for a measure that was not taken. */
    public double get(Measure measure) {
        return measures.getOrDefault(measure, Double.NaN);
    }
}
