package org.gaplasso.spi;

import org.gaplasso.data.Matrix;

/**
 * An imputer that needs only sums over rows. On a cluster it learns from every row, where other imputers learn from a
 * sample. Fitting from the sums of any split of a table must agree, up to rounding, with fitting the table.
 */
public interface MergeableImputer extends Imputer {
    /**
     * Returns sums over {@code rows}. Their number may depend on the number of columns alone, because the sums of
     * different rows are added entry by entry.
     *
     * @param means each column's observed mean over the whole table (0 if it has none); subtract it to keep precision
     */
    double[] sums(Matrix rows, double[] means);

    /** Learns from the total of {@link #sums} over the whole table, taken about the same {@code means}. */
    FittedImputer fitSums(double[] sums, double[] means, PluginContext context);
}
