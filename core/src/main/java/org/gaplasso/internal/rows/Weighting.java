package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Function;

/** Turns rows into a weighted least-squares problem: the likelihood itself, or its quadratic approximation. */
public interface Weighting extends Serializable {
    /** Returns the rows' part in the problem. */
    Weighted weigh(FilledBatch batch);

    /**
     * Arrays have one entry a row, and are shared: never change them.
     *
     * @param roots the square roots of the weights
     * @param responses what is regressed on the working columns
     * @param extraRow for some of the rows, one more row that carries what their own cannot; it is given as the vectors of
     *     {@link Products}, and is empty if there is nothing to carry
     */
    record Weighted(double[] roots, double[] responses, Function<int[], double[]> extraRow) {
        public Weighted(double[] roots, double[] responses) {
            this(roots, responses, rows -> new double[0]);
        }

        /** Returns each response times its root, in a fresh array. */
        public double[] rootedResponses() {
            double[] rooted = new double[roots.length];
            Arrays.setAll(rooted, i -> responses[i] * roots[i]);
            return rooted;
        }
    }
}
