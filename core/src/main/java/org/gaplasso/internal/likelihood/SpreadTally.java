package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/** The variance of each filled working column under the user's weights, by which glmnet standardises. */
public final class SpreadTally implements Tally<FilledBatch, SpreadTally> {
    private static final long serialVersionUID = 1L;

    private final WorkingUnits working;
    private final double[] sums;
    private final double[] squares;
    private double weight;

    public SpreadTally(WorkingUnits working) {
        this.working = working;
        this.sums = new double[working.width()];
        this.squares = new double[working.width()];
    }

    public double variance(int column) {
        return Math.max(squares[column] / weight - Math.pow(sums[column] / weight, 2), 1e-20);
    }

    public double mean(int column) {
        return sums[column] / weight;
    }

    public double weight() {
        return weight;
    }

    @Override
    public SpreadTally empty() {
        return new SpreadTally(working);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        double[] roots = Arrays.stream(batch.batch().weights()).map(Math::sqrt).toArray();
        for (int j = 0; j < sums.length; j++) {
            double[] column = working.column(batch, j, roots);
            sums[j] += Kernels.dot(column, roots, roots.length);
            squares[j] += Kernels.dot(column, column, roots.length);
        }
        weight += Kernels.dot(roots, roots, roots.length);
    }

    @Override
    public void merge(SpreadTally later) {
        Kernels.addScaled(1, later.sums, sums, sums.length);
        Kernels.addScaled(1, later.squares, squares, squares.length);
        weight += later.weight;
    }

    @Override
    public long size() {
        return 2L * sums.length;
    }
}
