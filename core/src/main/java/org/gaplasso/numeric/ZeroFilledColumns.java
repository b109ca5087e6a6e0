package org.gaplasso.numeric;

import java.util.Arrays;
import org.gaplasso.data.Matrix;

/** With zeros in the gaps, a dot product sums over the shared rows, and the bits of two masks count them. */
final class ZeroFilledColumns implements PairSums {
    /** Columns on each side of the square of products that one task holds. */
    private static final int TILE = 256;

    private final int rows;
    private final double[][] cells;
    private final long[][] masks;

    ZeroFilledColumns(Matrix table, double[] centers) {
        if (centers.length != table.columns()) {
            throw new IllegalArgumentException("give one centre for each column");
        }
        rows = table.rows();
        cells = new double[centers.length][];
        masks = new long[centers.length][(rows + Long.SIZE - 1) / Long.SIZE];
        for (int j = 0; j < centers.length; j++) {
            double[] column = table.column(j);
            for (int i = 0; i < rows; i++) {
                boolean observed = !Double.isNaN(column[i]);
                masks[j][i / Long.SIZE] |= observed ? 1L << (i % Long.SIZE) : 0;
                column[i] = observed ? column[i] - centers[j] : 0;
            }
            cells[j] = column;
        }
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public double total(int column) {
        double total = 0;
        for (double cell : cells[column]) {
            total += cell;
        }
        return total;
    }

    @Override
    public long count(int first, int second) {
        long[] left = masks[first];
        long[] right = masks[second];
        int count = 0;
        for (int word = 0; word < left.length; word++) {
            count += Long.bitCount(left[word] & right[word]);
        }
        return count;
    }

    @Override
    public double product(int first, int second) {
        return Kernels.dot(cells[first], cells[second], rows);
    }

    @Override
    public void forEachPair(Workers workers, Visitor visitor) {
        int tiles = (cells.length + TILE - 1) / TILE;
        workers.forEach(tiles * tiles, task -> {
            if (task % tiles <= task / tiles) {
                visitTile(task / tiles * TILE, task % tiles * TILE, workers, visitor);
            }
        });
    }

    private void visitTile(int top, int left, Workers workers, Visitor visitor) {
        double[][] products =
                top == left ? Kernels.gram(tile(top), workers) : Kernels.products(tile(top), tile(left), workers);
        for (int a = 0; a < products.length; a++) {
            int width = top == left ? a : products[a].length;
            for (int b = 0; b < width; b++) {
                visitor.visit(top + a, left + b, count(top + a, left + b), products[a][b]);
            }
        }
    }

    private double[][] tile(int start) {
        return Arrays.copyOfRange(cells, start, Math.min(start + TILE, cells.length));
    }
}
