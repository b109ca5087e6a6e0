package org.gaplasso.numeric;

import java.util.Arrays;

/**
 * All dot products between two sets of vectors, cut into blocks that fit the cache and can run side by side. The cuts
 * depend on the sizes alone, and every entry is summed in the same order, so equal vectors give equal entries.
 *
 * @param symmetric whether both sets are the same, so that only the lower triangle need be computed
 */
record BlockedProducts(double[][] left, double[][] right, boolean symmetric) {
    private static final int LEFT_BLOCK = 512;
    private static final int RIGHT_BLOCK = 128;

    /** A result with at most this many entries has too few blocks to share out, so the vectors are cut as well. */
    private static final int FEW_ENTRIES = 256 * 256;

    private static final int MIN_SEGMENT = 1024;
    private static final int MAX_SEGMENTS = 16;

    /** Below this many multiplications, waking a thread costs more than it saves. */
    private static final long THREADED_WORK = 4_000_000;

    /** Some of the products, over one segment of the vectors. */
    private record Block(int firstRow, int firstColumn, int rows, int columns, double[][] sums) {
        void addTo(double[][] result) {
            for (int i = 0; i < rows; i++) {
                double[] row = result[firstRow + i];
                add(sums[i], row, firstColumn, Math.min(Math.min(columns, sums[i].length), row.length - firstColumn));
            }
        }

        private static void add(double[] more, double[] row, int first, int count) {
            for (int j = 0; j < count; j++) {
                row[first + j] += more[j];
            }
        }
    }

    void addTo(double[][] result, Workers workers) {
        if (left.length == 0 || right.length == 0) {
            return;
        }
        int length = left[0].length;
        long entries = (long) left.length * right.length;
        int segments = entries > FEW_ENTRIES ? 1 : Math.max(1, Math.min(MAX_SEGMENTS, length / MIN_SEGMENT));
        int leftBlocks = roundUp(left.length, LEFT_BLOCK) / LEFT_BLOCK;
        int blocks = leftBlocks * (roundUp(right.length, RIGHT_BLOCK) / RIGHT_BLOCK);
        // The later segments wait, to be added in order.
        Block[] later = new Block[(segments - 1) * blocks];
        (entries * length < THREADED_WORK ? Workers.of(1) : workers).forEach(segments * blocks, task -> {
            int segment = task / blocks;
            int place = task % blocks;
            int from = (int) ((long) length * segment / segments);
            int to = (int) ((long) length * (segment + 1) / segments);
            Block block = block(place % leftBlocks * LEFT_BLOCK, place / leftBlocks * RIGHT_BLOCK, from, to);
            if (segment == 0) {
                block.addTo(result);
            } else {
                later[task - blocks] = block;
            }
        });
        for (Block block : later) {
            block.addTo(result);
        }
    }

    private Block block(int blockRow, int firstColumn, int from, int to) {
        int firstRow = symmetric ? Math.max(blockRow, firstColumn) : blockRow;
        int rows = Math.min(left.length, blockRow + LEFT_BLOCK) - firstRow;
        int columns = Math.min(right.length - firstColumn, RIGHT_BLOCK);
        if (rows <= 0) {
            return new Block(firstRow, firstColumn, 0, 0, new double[0][]);
        }
        double[][] lefts = padded(left, firstRow, rows, Loops.LEFT_MULTIPLE);
        double[][] rights = padded(right, firstColumn, columns, Loops.RIGHT_MULTIPLE);
        int reach = symmetric ? firstRow - firstColumn : rights.length;
        double[][] sums = new double[lefts.length][];
        for (int i = 0; i < sums.length; i++) {
            int wanted = roundUp(i + 1, Loops.LEFT_MULTIPLE) + reach;
            sums[i] = new double[Math.min(rights.length, roundUp(wanted, Loops.RIGHT_MULTIPLE))];
        }
        long entries = reach < columns ? (long) rows * columns / 2 : (long) rows * columns;
        FastPath.loops(entries * (to - from)).addProducts(lefts, rights, from, to, reach, sums);
        return new Block(firstRow, firstColumn, rows, columns, sums);
    }

    /** Returns some of the vectors, the first of them repeated to fill whole tiles. */
    private static double[][] padded(double[][] vectors, int first, int count, int multiple) {
        double[][] padded = new double[roundUp(count, multiple)][];
        System.arraycopy(vectors, first, padded, 0, count);
        Arrays.fill(padded, count, padded.length, vectors[first]);
        return padded;
    }

    /** Copies the lower triangle to the upper, a band of rows at a time so that the writes fill cache lines. */
    static void mirror(double[][] matrix) {
        int band = 32;
        for (int first = 0; first < matrix.length; first += band) {
            int end = Math.min(matrix.length, first + band);
            for (int j = 0; j < end; j++) {
                for (int i = Math.max(first, j + 1); i < end; i++) {
                    matrix[j][i] = matrix[i][j];
                }
            }
        }
    }

    private static int roundUp(int count, int multiple) {
        return (count + multiple - 1) / multiple * multiple;
    }
}
