package org.gaplasso.numeric;

/** Sums of centred cells, each over the rows in which its columns are observed. */
interface PairSums {
    long rows();

    /** Returns the sum of one column. */
    double total(int column);

    /** Returns the number of rows that two columns share. */
    long count(int first, int second);

    /** Returns the sum of the products of two columns. */
    double product(int first, int second);

    /** Visits every pair with {@code second < first} once, in any order and from several threads. */
    void forEachPair(Workers workers, Visitor visitor);

    /** Receives the {@link #count} and {@link #product} of one pair. */
    interface Visitor {
        void visit(int first, int second, long count, double product);
    }
}
