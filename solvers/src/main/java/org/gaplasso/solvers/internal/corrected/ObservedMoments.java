package org.gaplasso.solvers.internal.corrected;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * The weighted second moments of the standardised features and the response, each from the rows that have both cells. The
 * response has the last slot.
 */
final class ObservedMoments {
    /** By slot: the standardised cells times the root of the row's weight, and zero at a gap. Weights sum to 1. */
    private final double[][] cells;

    /** The root of the row's weight, and zero at a gap. */
    private final double[][] seen;

    private final int[] units;
    private final int unitCount;
    private final double[] spreads;
    private final double[][] shares;
    private final double[][] moments;

    ObservedMoments(Dataset data, boolean centred, Workers workers) {
        int slots = data.features().size() + 1;
        double[] weights = data.weights()
                .orElseGet(
                        () -> DoubleStream.generate(() -> 1).limit(data.rows()).toArray());
        double total = Arrays.stream(weights).sum();
        Map<Integer, Integer> numbers = new HashMap<>();
        units = data.groups()
                .map(labels ->
                        Arrays.stream(labels).map(label -> numbers.computeIfAbsent(label, unseen -> numbers.size())))
                .orElseGet(() -> IntStream.range(0, data.rows()))
                .toArray();
        unitCount = Arrays.stream(units).max().orElse(0) + 1;
        cells = new double[slots][];
        seen = new double[slots][data.rows()];
        spreads = new double[slots];
        for (int j = 0; j < slots; j++) {
            double[] column = j < slots - 1 ? data.values().column(j) : data.response();
            Arrays.setAll(seen[j], i -> Double.isNaN(column[i]) ? 0 : Math.sqrt(weights[i] / total));
            spreads[j] = standardise(column, seen[j], centred);
            cells[j] = column;
        }
        shares = Kernels.gram(seen, workers);
        moments = Kernels.gram(cells, workers);
        for (int j = 0; j < slots; j++) {
            for (int k = 0; k < slots; k++) {
                moments[j][k] = shares[j][k] > 0 ? moments[j][k] / shares[j][k] : 0;
            }
        }
    }

    /** Returns the spread. A column without any becomes all zero. */
    private static double standardise(double[] column, double[] roots, boolean centred) {
        int n = column.length;
        double origin = centred
                ? Arrays.stream(column).filter(Double::isFinite).findFirst().orElse(0)
                : 0;
        Arrays.setAll(column, i -> roots[i] > 0 ? (column[i] - origin) * roots[i] : 0);
        double share = Math.max(Kernels.dot(roots, roots, n), Double.MIN_NORMAL);
        if (centred) {
            Kernels.addScaled(-Kernels.dot(column, roots, n) / share, roots, column, n);
        }
        double spread = Math.sqrt(Kernels.dot(column, column, n) / share);
        Arrays.setAll(column, i -> spread > 0 ? column[i] / spread : 0);
        return spread;
    }

    double spread(int slot) {
        return spreads[slot];
    }

    /** Returns the share of the weight that saw each pair. Never change the array. */
    double[][] shares() {
        return shares;
    }

    /** Returns the moments, which need not be positive semi-definite. Never change the array. */
    double[][] moments() {
        return moments;
    }

    /**
     * Returns what each row, or each group, adds to the error of the equation c<sub>j</sub> = Σ G<sub>jk</sub>w<sub>k</sub>,
     * for standardised coefficients of the {@code support}.
     */
    double[] influences(int feature, int[] support, double[] coefficients) {
        double[] byRow = new double[units.length];
        addErrors(feature, cells.length - 1, 1, byRow);
        for (int k = 0; k < support.length; k++) {
            addErrors(feature, support[k], -coefficients[k], byRow);
        }
        double[] byUnit = new double[unitCount];
        for (int i = 0; i < units.length; i++) {
            byUnit[units[i]] += byRow[i];
        }
        return byUnit;
    }

    private void addErrors(int j, int k, double factor, double[] sums) {
        double scale = shares[j][k] > 0 ? factor / shares[j][k] : 0;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += scale * (cells[j][i] * cells[k][i] - moments[j][k] * seen[j][i] * seen[k][i]);
        }
    }
}
