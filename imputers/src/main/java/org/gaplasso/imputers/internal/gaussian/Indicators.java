package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.data.Matrix;

/** Finds the levels of a category: 0/1 columns side by side that are missing together, and of which one at most is 1. */
final class Indicators {
    private Indicators() {}

    /** Returns, for each column, the first column of its category; −1 for a column that shares none with another. */
    static int[] categories(Matrix table) {
        int[] first = new int[table.columns()];
        double[] sums = new double[0];
        int start = 0;
        for (int j = 0; j < first.length; j++) {
            double[] cells = table.column(j);
            first[j] = -1;
            if (!isYesNo(cells)) {
                sums = new double[0];
            } else if (sums.length > 0 && addIfExclusive(cells, sums)) {
                first[start] = start;
                first[j] = start;
            } else {
                sums = cells;
                start = j;
            }
        }
        return first;
    }

    static boolean isYesNo(double[] cells) {
        for (double cell : cells) {
            if (cell != 0 && cell != 1 && !Double.isNaN(cell)) {
                return false;
            }
        }
        return true;
    }

    private static boolean addIfExclusive(double[] cells, double[] sums) {
        for (int i = 0; i < cells.length; i++) {
            if (Double.isNaN(cells[i]) != Double.isNaN(sums[i]) || cells[i] + sums[i] > 1) {
                return false;
            }
            sums[i] += cells[i];
        }
        return true;
    }
}
