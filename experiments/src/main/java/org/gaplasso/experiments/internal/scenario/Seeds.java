package org.gaplasso.experiments.internal.scenario;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Independent random streams, each decided by a name and the purpose that it serves. */
record Seeds(String name) {
    long seed(String purpose) {
        return new Digest().add(name).add(purpose).number();
    }

    /** The JDK's fast generators do not promise the same normal values in every version. This one does. */
    RandomGenerator stream(String purpose) {
        return new MersenneTwister(seed(purpose));
    }

    /** Returns 0, …, {@code count} − 1 in random order. */
    int[] shuffled(int count, String purpose) {
        int[] order = MathArrays.natural(count);
        MathArrays.shuffle(order, stream(purpose));
        return order;
    }
}
