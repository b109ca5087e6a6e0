package org.gaplasso.spark.internal.rows;

import org.apache.spark.api.java.JavaRDD;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.internal.rows.SampleTally;
import org.gaplasso.internal.rows.Tally;
import org.jspecify.annotations.Nullable;

/** One sample on the driver, from which all smaller ones are drawn without a pass. It is gathered beside the first tally. */
final class SamplePool {
    static final long CELLS = 5_000_000;
    static final int FEWEST_ROWS = 3000;

    private final JavaRDD<Batch> batches;
    private final Passes passes;
    private final Sample.Choice choice;
    private @Nullable SampleTally kept;

    SamplePool(JavaRDD<Batch> batches, Passes passes, Sample.Choice choice) {
        this.batches = batches;
        this.passes = passes;
        this.choice = choice;
    }

    /** Returns the choice that costs no pass. */
    Sample.Choice choice() {
        return choice;
    }

    /** Tallies the rows as they were read. */
    synchronized <T extends Tally<Batch, T>> T tally(T empty) {
        if (kept != null) {
            return passes.tally(batches, empty);
        }
        Both<Batch, T, SampleTally> both = passes.tally(batches, new Both<>(empty, new SampleTally(choice)));
        kept = both.second();
        return both.first();
    }

    /** Returns rows among which are those that {@code wanted} takes. */
    synchronized SampleTally covering(Sample.Choice wanted) {
        if (kept != null && kept.covers(wanted)) {
            return kept;
        }
        SampleTally gathered = passes.tally(batches, new SampleTally(wanted));
        kept = wanted.covers(choice) ? gathered : kept;
        return gathered;
    }
}
