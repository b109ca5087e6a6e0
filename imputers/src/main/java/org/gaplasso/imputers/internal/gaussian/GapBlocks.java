package org.gaplasso.imputers.internal.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.numeric.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Conditions through the precision matrix K. The missing cells M of a row have covariance K<sub>MM</sub>⁻¹ and mean
 * −K<sub>MM</sub>⁻¹K<sub>MO</sub>x<sub>O</sub>, so a row costs a factorisation only as large as its gaps. Where K is
 * sparse, the gaps fall into small blocks without a link between them, and each is factored alone.
 */
final class GapBlocks implements Gaussian.Conditional {
    private final double[][] precision;
    private final int @Nullable [][] links;
    private final List<Block> blocks = new ArrayList<>();
    private final boolean[] unplaced;
    private final int[] found;
    private final double[] scratch;
    private final double[] products;
    private double[] inverse = new double[0];
    private int count;

    private static final class Block {
        final Cholesky factor = new Cholesky();
        int[] columns = new int[0];
    }

    GapBlocks(FullModel model) {
        precision = model.precision();
        links = model.links();
        int p = precision.length;
        unplaced = new boolean[p];
        found = new int[p];
        scratch = new double[p];
        products = new double[p];
    }

    @Override
    public void lacking(int[] columns) {
        count = 0;
        if (links == null) {
            addBlock(columns);
            return;
        }
        for (int j : columns) {
            unplaced[j] = true;
        }
        for (int j : columns) {
            if (unplaced[j]) {
                addBlock(reachedFrom(j, links));
            }
        }
    }

    private int[] reachedFrom(int gap, int[][] neighbors) {
        found[0] = gap;
        unplaced[gap] = false;
        int size = 1;
        for (int next = 0; next < size; next++) {
            for (int j : neighbors[found[next]]) {
                if (unplaced[j]) {
                    unplaced[j] = false;
                    found[size++] = j;
                }
            }
        }
        return Arrays.copyOf(found, size);
    }

    private void addBlock(int[] columns) {
        if (count == blocks.size()) {
            blocks.add(new Block());
        }
        Block block = blocks.get(count++);
        block.columns = columns;
        block.factor.factorBlock(precision, columns);
    }

    /** Returns one entry of K times a row. */
    private double product(int column, double[] deviations) {
        double[] row = precision[column];
        if (links == null) {
            return Kernels.dot(row, deviations, deviations.length);
        }
        double sum = 0;
        for (int j : links[column]) {
            sum += row[j] * deviations[j];
        }
        return sum;
    }

    /** Returns K times a row, in an array that the next call overwrites. */
    private double[] products(double[] deviations) {
        if (links == null) {
            Combinations.sum(deviations, precision, precision.length, products);
        } else {
            for (int j = 0; j < products.length; j++) {
                products[j] = product(j, deviations);
            }
        }
        return products;
    }

    @Override
    public void complete(double[] deviations) {
        for (int b = 0; b < count; b++) {
            complete(blocks.get(b), deviations);
        }
    }

    private void complete(Block block, double[] deviations) {
        int[] columns = block.columns;
        for (int a = 0; a < columns.length; a++) {
            scratch[a] = product(columns[a], deviations);
        }
        block.factor.solve(scratch);
        for (int a = 0; a < columns.length; a++) {
            deviations[columns[a]] = -scratch[a];
        }
    }

    @Override
    public double covariances(double[] weights, double[] out) {
        double variance = 0;
        for (int b = 0; b < count; b++) {
            Block block = blocks.get(b);
            gather(weights, block.columns);
            variance += block.factor.solve(scratch);
            for (int a = 0; a < block.columns.length; a++) {
                out[block.columns[a]] = scratch[a];
            }
        }
        return variance;
    }

    @Override
    public void variances(boolean[] wanted, double[] out) {
        for (int b = 0; b < count; b++) {
            Block block = blocks.get(b);
            for (int a = 0; a < block.columns.length; a++) {
                if (wanted[block.columns[a]]) {
                    out[block.columns[a]] = block.factor.inverseAt(a, scratch);
                }
            }
        }
    }

    @Override
    public void redraw(double[] deviations, int[] cells, Interval[] limits, Random random) {
        complete(deviations);
        for (Block block : blocks.subList(0, count)) {
            block.factor.draw(random, scratch);
            for (int a = 0; a < block.columns.length; a++) {
                deviations[block.columns[a]] += scratch[a];
            }
        }
        for (int a = 0; a < cells.length; a++) {
            int j = cells[a];
            double variance = 1 / precision[j][j];
            deviations[j] =
                    limits[a].draw(deviations[j] - variance * product(j, deviations), Math.sqrt(variance), random);
        }
    }

    private void gather(double[] values, int[] columns) {
        for (int a = 0; a < columns.length; a++) {
            scratch[a] = values[columns[a]];
        }
    }

    /** Adds a matrix H to {@code half}, for which H + Hᵀ is {@code weight} times the covariance of the gaps. */
    void addCovariance(double weight, double[][] half) {
        for (int b = 0; b < count; b++) {
            int[] columns = blocks.get(b).columns;
            if (inverse.length < Cholesky.start(columns.length)) {
                inverse = new double[Cholesky.start(columns.length)];
            }
            blocks.get(b).factor.invert(inverse);
            for (int a = 0; a < columns.length; a++) {
                addRow(weight, a, columns, half[columns[a]]);
            }
        }
    }

    private void addRow(double weight, int row, int[] columns, double[] to) {
        int start = Cholesky.start(row);
        for (int a = 0; a < row; a++) {
            to[columns[a]] += weight * inverse[start + a];
        }
        to[columns[row]] += weight / 2 * inverse[start + row];
    }

    @Override
    public double squaredDistance(double[] deviations) {
        complete(deviations);
        return Math.max(0, Kernels.dot(deviations, products(deviations), deviations.length));
    }

    @Override
    public void leftOutVariances(int[] observed, double[] out) {
        Arrays.fill(found, count);
        for (int j : observed) {
            found[j] = -1;
            out[j] = precision[j][j];
        }
        for (int b = 0; b < count; b++) {
            if (links == null) {
                discount(b, observed, out);
            } else {
                for (int gap : blocks.get(b).columns) {
                    discount(b, links[gap], out);
                }
            }
        }
        for (int j : observed) {
            out[j] = 1 / out[j];
        }
    }

    /** Takes from the precision of observed columns what a block would have told, once for each column. */
    private void discount(int index, int[] columns, double[] precisions) {
        Block block = blocks.get(index);
        for (int j : columns) {
            if (found[j] < index) {
                found[j] = index;
                gather(precision[j], block.columns);
                precisions[j] -= block.factor.inverseForm(scratch);
            }
        }
    }

    @Override
    public void leaveOneOut(int[] observed, double[] deviations, double[] variances) {
        complete(deviations);
        double[] pulls = products(deviations);
        for (int j : observed) {
            deviations[j] = pulls[j] * variances[j];
        }
    }
}
