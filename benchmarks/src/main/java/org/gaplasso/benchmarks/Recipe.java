package org.gaplasso.benchmarks;

/**
 * What a {@link Synthetic} table is like.
 *
 * @param chained whether the correlation is AR(1), and so holds between neighbors, or else between any two features
 * @param missing the share of feature cells that are empty in its file
 */
record Recipe(Shape shape, double correlation, boolean chained, double missing, Response response) {
    private static final double USUAL_CORRELATION = 0.8;
    private static final double USUAL_MISSING = 0.2;

    static Recipe equicorrelated(Shape shape, Response response) {
        return new Recipe(shape, USUAL_CORRELATION, false, USUAL_MISSING, response);
    }

    static Recipe complete(Shape shape, double correlation, Response response) {
        return new Recipe(shape, correlation, false, 0, response);
    }

    static Recipe chained(Shape shape, double missing, Response response) {
        return new Recipe(shape, USUAL_CORRELATION, true, missing, response);
    }

    double correlation(int first, int second) {
        return first == second ? 1 : Math.pow(correlation, chained ? Math.abs(first - second) : 1);
    }

    @Override
    public String toString() {
        return "synthetic " + shape + (chained ? ", AR(1) " : ", equicorrelated ") + correlation + ", "
                + Math.round(100 * missing) + "% missing";
    }
}
