package org.gaplasso.imputers.internal.gaussian;

/** For each pair of columns, the share of rows that hold both. */
record Overlaps(double[][] shares) {
    static Overlaps of(Sample sample) {
        int p = sample.width();
        int[][] gaps = sample.gapsByColumn();
        long[][] lacking = new long[p][(sample.size() + Long.SIZE - 1) / Long.SIZE];
        double[][] shares = new double[p][p];
        for (int i = 0; i < p; i++) {
            for (int row : gaps[i]) {
                lacking[i][row / Long.SIZE] |= 1L << row;
            }
            for (int j = 0; j <= i; j++) {
                shares[i][j] = 1 - (double) inEither(lacking[i], lacking[j]) / sample.size();
                shares[j][i] = shares[i][j];
            }
        }
        return new Overlaps(shares);
    }

    private static int inEither(long[] first, long[] second) {
        int count = 0;
        for (int k = 0; k < first.length; k++) {
            count += Long.bitCount(first[k] | second[k]);
        }
        return count;
    }
}
