package org.gaplasso.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;

/**
 * The second moments of a table with gaps: H(i,j) is the mean of (xᵢ − cᵢ)(xⱼ − cⱼ) over the rows in which both columns
 * are observed, where c holds the columns' centres. Each entry rests on other rows, so H need not be positive
 * semi-definite. It takes the memory of one copy of the table, and never p × p unless {@link #sums} is called.
 * Immutable.
 */
public final class PairwiseMoments {
    /** A column whose deviations differ by less than this share is constant, and its centre was merely rounded. */
    private static final double FLAT = 1e-9;

    private final PairSums pairs;
    private final double[] centers;
    private final double[] spreads;

    /**
     * A column that helps to predict another.
     *
     * @param column its index
     * @param correlation H(i,j) / √(H(i,i)·H(j,j)), which gaps can push beyond ±1
     */
    public record Neighbor(int column, double correlation) {}

    private PairwiseMoments(PairSums pairs, double[] centers) {
        this.pairs = pairs;
        this.centers = centers.clone();
        this.spreads = new double[centers.length];
        Arrays.setAll(spreads, j -> spread(pairs, j, centers[j]));
    }

    /** Returns the moments about each column's observed mean. NaN marks a missing cell. */
    public static PairwiseMoments of(Matrix table) {
        double[] means = new double[table.columns()];
        Arrays.setAll(means, j -> Arrays.stream(table.column(j))
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(0));
        return about(table, means);
    }

    /** Returns the moments about the given centres, one for each column. */
    public static PairwiseMoments about(Matrix table, double[] centers) {
        return new PairwiseMoments(new ZeroFilledColumns(table, centers), centers);
    }

    /** Returns the moments of a table from the total of its parts' {@link #sums}, all taken about {@code centers}. */
    public static PairwiseMoments ofSums(double[] sums, double[] centers) {
        return new PairwiseMoments(new PackedSums(sums.clone(), centers.length), centers);
    }

    /** Returns about p² sums over the rows, to be added entry by entry to those of other rows. */
    public double[] sums() {
        return PackedSums.pack(pairs, centers.length);
    }

    /** Returns the number of rows, with or without gaps. */
    public long rows() {
        return pairs.rows();
    }

    /** Returns the number of rows in which both columns are observed. They may be the same column. */
    public long overlap(int first, int second) {
        return pairs.count(first, second);
    }

    /** Returns the column's centre. */
    public double center(int column) {
        return centers[column];
    }

    /** Returns √H(j,j). It is zero for a wholly missing column, and for a constant one about its mean. */
    public double spread(int column) {
        return spreads[column];
    }

    /** Returns H(i,j) / √(H(i,i)·H(j,j)), or NaN if the columns share no row or one has no spread. */
    public double correlation(int first, int second) {
        return correlation(first, second, pairs.count(first, second), pairs.product(first, second));
    }

    /**
     * Returns each column's neighbors by falling score H(i,j)² / H(j,j), with ties in column order. A list holds the
     * {@code keep} best. As those may all go missing along with the column, it also holds the {@code keep} best of the
     * columns that are observed in most of its gaps.
     *
     * @param minOverlap the fewest shared rows that make two columns neighbors
     */
    public List<List<Neighbor>> neighbors(int keep, int minOverlap, Workers workers) {
        List<Candidates> candidates = IntStream.range(0, centers.length)
                .mapToObj(j -> new Candidates(keep))
                .toList();
        long[] observed =
                IntStream.range(0, centers.length).mapToLong(j -> overlap(j, j)).toArray();
        long rows = rows();
        pairs.forEachPair(workers, (first, second, count, product) -> {
            double correlation = correlation(first, second, count, product);
            if (count >= minOverlap && Double.isFinite(correlation)) {
                candidates
                        .get(first)
                        .offer(second, correlation, 2 * (observed[second] - count) > rows - observed[first]);
                candidates
                        .get(second)
                        .offer(first, correlation, 2 * (observed[first] - count) > rows - observed[second]);
            }
        });
        return candidates.stream().map(Candidates::ranked).toList();
    }

    private double correlation(int first, int second, long count, double product) {
        double divisor = count * (spreads[first] * spreads[second]);
        return divisor > 0 ? product / divisor : Double.NaN;
    }

    private static double spread(PairSums pairs, int column, double center) {
        long count = pairs.count(column, column);
        double meanSquare = pairs.product(column, column) / count;
        double drift = pairs.total(column) / count;
        boolean flat = center != 0 && meanSquare - drift * drift <= FLAT * meanSquare;
        return flat || !Double.isFinite(meanSquare) ? 0 : Math.sqrt(meanSquare);
    }
}
