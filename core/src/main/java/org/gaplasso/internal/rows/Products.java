package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/**
 * Enough about some weighted rows to take dot products among their p + 2 vectors: the working columns, the response and
 * the constant 1, each times the root of the row's weight.
 */
public sealed interface Products extends Serializable permits GramProducts, ColumnProducts {
    /** Returns p. The working columns have the slots below it. */
    int features();

    /** Returns the slot of the response. */
    default int response() {
        return features();
    }

    /** Returns the slot of the constant. */
    default int constant() {
        return features() + 1;
    }

    default int vectors() {
        return features() + 2;
    }

    /** Returns the total weight of the rows. */
    default double weight() {
        return dot(constant(), constant());
    }

    /** Adds one row given as an entry of each vector, unless it is empty. */
    default void addRow(double[] row) {
        if (row.length > 0) {
            add(Arrays.stream(row).mapToObj(entry -> new double[] {entry}).toArray(double[][]::new), Workers.of(1));
        }
    }

    /** Returns the products of all parts but one. */
    static Products allBut(int part, List<Products> parts) {
        Products sum = parts.get(part).empty();
        IntStream.range(0, parts.size()).filter(other -> other != part).forEach(other -> sum.merge(parts.get(other)));
        return sum;
    }

    /** Returns products of the same form over no rows. */
    Products empty();

    /** Adds rows given as the p + 2 vectors, and may keep the arrays. */
    void add(double[][] vectors, Workers workers);

    /** Adds the rows of {@code other}, which has the same form and is left as it is. */
    void merge(Products other);

    long rows();

    /** Returns the dot product of two of the vectors. */
    double dot(int first, int second);

    /** Returns the squared length of a linear combination of the vectors. */
    double squaredLength(double[] combination);

    /**
     * Returns the problem whose column j is (z<sub>j</sub> − centres[j])·factors[j], with weights of mean 1. Entry p of
     * the two arrays is for the response.
     */
    LassoProblem problem(double[] centres, double[] factors);

    /** Returns the problem of the centred vectors. */
    default LassoProblem centredProblem() {
        return problem(
                IntStream.rangeClosed(0, response())
                        .mapToDouble(j -> dot(constant(), j) / weight())
                        .toArray(),
                IntStream.rangeClosed(0, response()).mapToDouble(j -> 1).toArray());
    }

    /** Returns how many numbers are held regardless of the rows. */
    long size();
}
