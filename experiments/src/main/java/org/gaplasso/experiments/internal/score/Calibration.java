package org.gaplasso.experiments.internal.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Features sorted by their stated probability into fifths of its range. Probabilities are calibrated if in each fifth the
 * share of true features is their mean.
 */
public record Calibration(List<Fifth> fifths) {
    private static final int PARTS = 5;

    public static final Calibration NONE = new Calibration(Collections.nCopies(PARTS, new Fifth(0, 0, 0)));

    /**
     * The features whose probabilities lie in one fifth.
     *
     * @param real how many of them are true
     * @param stated the sum of their probabilities
     */
    public record Fifth(long features, long real, double stated) {
        public double meanProbability() {
            return stated / (double) features;
        }

        /** Returns the share of true features, with Wilson's interval. */
        public Estimate trueShare() {
            return Estimate.share((double) real / (double) features, (double) features);
        }

        private Fifth plus(Fifth other) {
            return new Fifth(features + other.features, real + other.real, stated + other.stated);
        }
    }

    /** Returns where the fifth with this index starts. */
    public static double start(int fifth) {
        return (double) fifth / PARTS;
    }

    public static Calibration pooled(Stream<Outcome> outcomes) {
        return outcomes.map(Outcome::calibration).reduce(NONE, Calibration::plus);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** Returns this with one more feature, unless its probability is NaN. */
    Calibration with(double probability, boolean real) {
        if (Double.isNaN(probability)) {
            return this;
        }
        List<Fifth> more = new ArrayList<>(fifths);
        int fifth = Math.min(PARTS - 1, (int) (probability * PARTS));
        more.set(fifth, more.get(fifth).plus(new Fifth(1, real ? 1 : 0, probability)));
        return new Calibration(List.copyOf(more));
    }

    private Calibration plus(Calibration other) {
        return new Calibration(IntStream.range(0, PARTS)
                .mapToObj(index -> fifths.get(index).plus(other.fifths.get(index)))
                .toList());
    }
}
