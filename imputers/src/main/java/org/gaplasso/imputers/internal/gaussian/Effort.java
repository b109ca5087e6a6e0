package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.data.Matrix;

/**
 * How much work a fit may spend. A small table gets a thorough search, which costs little and matters most there. A
 * large one gets a coarser search, and a fit that only scores held-out rows a coarser one still.
 *
 * @param searchRows rows on which to choose a model
 * @param fitRows rows on which the winner's EM settles
 * @param ranks numbers of factors to try, in order
 * @param patience how many of them in a row may fail to help
 * @param loosening a target's worth in rows, as shares of the training rows, from strong shrinkage to almost none
 * @param tightening a graph's worth, as multiples of the worth that suited the factors
 * @param factorSteps EM steps for a candidate of two or more factors
 * @param fullSteps EM steps for a candidate with a full covariance
 * @param slack the winner's EM stops this many times sooner than usual
 * @param stepsOnAllRows steps that a full covariance takes over a table of more than {@code fitRows}
 * @param draws rounds in which censored cells are drawn
 */
record Effort(
        int searchRows,
        int fitRows,
        int[] ranks,
        int patience,
        double[] loosening,
        double[] tightening,
        int factorSteps,
        int fullSteps,
        double slack,
        int stepsOnAllRows,
        int draws) {
    private static final int TINY_CELLS = 30_000;
    private static final int SMALL_CELLS = 120_000;

    static Effort of(Matrix table, boolean fold) {
        long cells = (long) Math.min(table.rows(), thorough().searchRows) * table.columns();
        if (fold) {
            return (long) table.rows() * table.columns() <= TINY_CELLS ? coarse() : hasty();
        }
        return cells <= SMALL_CELLS ? thorough() : coarse();
    }

    private static Effort thorough() {
        int[] ranks = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};
        double[] loosening = {1, 0.15, 0.025, 0.004};
        double[] tightening = {4, 16, 64};
        return new Effort(4000, 20_000, ranks, 2, loosening, tightening, 30, 8, 1, 3, 40);
    }

    private static Effort coarse() {
        int[] ranks = {1, 2, 5, 12, 20, 32};
        double[] loosening = {0.5, 0.06, 0.007};
        double[] tightening = {10};
        return new Effort(2000, 20_000, ranks, 1, loosening, tightening, 4, 2, 8, 3, 25);
    }

    private static Effort hasty() {
        int[] ranks = {1, 4, 12, 32};
        double[] loosening = {0.05};
        double[] tightening = {};
        return new Effort(1000, 3000, ranks, 1, loosening, tightening, 3, 1, 40, 0, 12);
    }
}
