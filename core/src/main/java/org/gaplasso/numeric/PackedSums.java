package org.gaplasso.numeric;

/** Sums in one array: the rows, each column's total, then a count and a product for each pair of a lower triangle. */
record PackedSums(double[] sums, int columns) implements PairSums {
    PackedSums {
        if (sums.length != length(columns)) {
            throw new IllegalArgumentException("these are not the sums of " + columns + " columns");
        }
    }

    static double[] pack(PairSums source, int columns) {
        double[] sums = new double[length(columns)];
        Visitor store = (first, second, count, product) -> {
            sums[offset(columns, first, second)] = (double) count;
            sums[offset(columns, first, second) + 1] = product;
        };
        sums[0] = (double) source.rows();
        for (int j = 0; j < columns; j++) {
            sums[1 + j] = source.total(j);
            store.visit(j, j, source.count(j, j), source.product(j, j));
        }
        source.forEachPair(Workers.of(1), store);
        return sums;
    }

    @Override
    public long rows() {
        return (long) sums[0];
    }

    @Override
    public double total(int column) {
        return sums[1 + column];
    }

    @Override
    public long count(int first, int second) {
        return (long) sums[offset(columns, first, second)];
    }

    @Override
    public double product(int first, int second) {
        return sums[offset(columns, first, second) + 1];
    }

    @Override
    public void forEachPair(Workers workers, Visitor visitor) {
        workers.forEach(columns, first -> {
            for (int second = 0; second < first; second++) {
                visitor.visit(first, second, count(first, second), product(first, second));
            }
        });
    }

    private static int length(int columns) {
        return Math.multiplyExact(columns + 1, columns + 1);
    }

    private static int offset(int columns, int first, int second) {
        int row = Math.max(first, second);
        return 1 + columns + row * (row + 1) + 2 * Math.min(first, second);
    }
}
