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

    double[][] compute(Workers workers) {
        if (left.length == 0 || right.length == 0) {
            return new double[left.length][right.length];
        }
        int length = left[0].length;
        long entries = (long) left.length * right.length;
        int segments = entries > FEW_ENTRIES ? 1 : Math.max(1, Math.min(MAX_SEGMENTS, length / MIN_SEGMENT));
        int leftBlocks = roundUp(left.length, LEFT_BLOCK) / LEFT_BLOCK;
        int blocks = leftBlocks * (roundUp(right.length, RIGHT_BLOCK) / RIGHT_BLOCK);
        double[][][] parts = new double[segments][left.length][right.length];
        (entries * length < THREADED_WORK ? Workers.of(1) : workers).forEach(segments * blocks, task -> {
            int segment = task / blocks;
            int block = task % blocks;
            int from = (int) ((long) length * segment / segments);
            int to = (int) ((long) length * (segment + 1) / segments);
            fillBlock(block % leftBlocks * LEFT_BLOCK, block / leftBlocks * RIGHT_BLOCK, from, to, parts[segment]);
        });
        for (int segment = 1; segment < segments; segment++) {
            for (int i = 0; i < left.length; i++) {
                Kernels.addScaled(1, parts[segment][i], parts[0][i], right.length);
            }
        }
        if (symmetric) {
            mirror(parts[0]);
        }
        return parts[0];
    }

    private void fillBlock(int blockRow, int firstColumn, int from, int to, double[][] result) {
        int firstRow = symmetric ? Math.max(blockRow, firstColumn) : blockRow;
        int rows = Math.min(left.length, blockRow + LEFT_BLOCK) - firstRow;
        int columns = Math.min(right.length - firstColumn, RIGHT_BLOCK);
        if (rows <= 0) {
            return;
        }
        double[][] lefts = padded(left, firstRow, rows, Loops.LEFT_MULTIPLE);
        double[][] rights = padded(right, firstColumn, columns, Loops.RIGHT_MULTIPLE);
        double[][] sums = new double[lefts.length][rights.length];
        int reach = symmetric ? firstRow - firstColumn : rights.length;
        long entries = reach < columns ? (long) rows * columns / 2 : (long) rows * columns;
        FastPath.loops(entries * (to - from)).addProducts(lefts, rights, from, to, reach, sums);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(sums[i], 0, result[firstRow + i], firstColumn, columns);
        }
    }

    /** Returns some of the vectors, the first of them repeated to fill whole tiles. */
    private static double[][] padded(double[][] vectors, int first, int count, int multiple) {
        double[][] padded = new double[roundUp(count, multiple)][];
        System.arraycopy(vectors, first, padded, 0, count);
        Arrays.fill(padded, count, padded.length, vectors[first]);
        return padded;
    }

    /** Copies the lower triangle to the upper, a band of rows at a time so that the writes fill cache lines. */
    private static void mirror(double[][] matrix) {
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
