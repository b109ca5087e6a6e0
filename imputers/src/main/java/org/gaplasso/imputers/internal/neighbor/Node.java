package org.gaplasso.imputers.internal.neighbor;

import org.gaplasso.data.Matrix;

/**
 * What is known about one column.
 *
 * @param noise the variance that gaps add to its correlations, 1/overlap − 1/n, averaged over its best neighbors
 * @param neighbors column indices, best first; a position in this array is a rank
 * @param correlations the column's correlation with each neighbor
 * @param links in a wide table, the correlations among its first few neighbors, as a lower triangle; NaN if unknown
 */
record Node(double center, double spread, double noise, int[] neighbors, double[] correlations, double[] links) {
    /** Returns the position in {@link #links} of a pair of different ranks. */
    static int linkIndex(int firstRank, int secondRank) {
        int later = Math.max(firstRank, secondRank);
        return later * (later - 1) / 2 + Math.min(firstRank, secondRank);
    }

    double standardize(double value) {
        return (value - center) / spread;
    }

    /** Returns the first rank, from {@code start} on, whose column is observed in the row, or −1 if there is none. */
    int nextObserved(Matrix rows, int row, int start) {
        for (int rank = start; rank < neighbors.length; rank++) {
            if (!Double.isNaN(rows.get(row, neighbors[rank]))) {
                return rank;
            }
        }
        return -1;
    }
}
