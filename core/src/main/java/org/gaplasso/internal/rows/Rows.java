package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.PluginContext;

/** The rows to fit, wherever they are. */
public interface Rows {
    long count();

    /** Returns the number of groups, or of rows if there are no groups. */
    long units();

    /** Returns the rows if they are in this process. Otherwise only Gram matrices may be tallied. */
    Optional<LocalRows> inMemory();

    Rows selectColumns(int[] columns);

    /** Returns the same rows with other cells. */
    Rows map(Change change);

    /** Changes each row of a batch on its own, and keeps their order. */
    interface Change extends UnaryOperator<Batch>, Serializable {}

    /** Returns the tally over all rows of what {@code empty} counts. */
    <T extends Tally<Batch, T>> T tally(T empty);

    /** Returns the rows that {@code choice} takes. {@link Sample#of} is the way to ask. */
    Sample sample(Sample.Choice choice, Workers workers);

    /** Fits the imputer on all rows, whose columns have been summarised already. */
    default Learned learnFromAll(Named<Imputer> imputer, List<ColumnSummary> columns, PluginContext context) {
        return learn(imputer, Partition.whole(), context);
    }

    /** Fits the imputer on the rows in part 0 of {@code training}. */
    Learned learn(Named<Imputer> imputer, Partition training, PluginContext context);

    Filled fill(CheckedImputer imputer);

    /** Fills rows that will be tallied only once, and so are not worth keeping. */
    default Filled fillForOnePass(CheckedImputer imputer) {
        return fill(imputer);
    }

    /**
     * A fitted imputer.
     *
     * @param share the share of the training rows that it saw: 1 unless they were sampled
     */
    record Learned(CheckedImputer imputer, double share) {
        /** Runs {@code fit}, which calls into {@code plugin}, and checks all that its result will answer. */
        public static Learned of(Named<Imputer> plugin, Supplier<FittedImputer> fit, double share) {
            return new Learned(new CheckedImputer(plugin.blame(), plugin.blame().call(fit)), share);
        }
    }

    /** The rows with their gaps filled. */
    interface Filled {
        <T extends Tally<FilledBatch, T>> T tally(T empty);

        /** Returns all filled cells if they are in this process. */
        Optional<Matrix> inMemory();

        /** Frees the memory of fills that others have replaced. Should they be needed after all, they are made again. */
        default void release() {}
    }
}
