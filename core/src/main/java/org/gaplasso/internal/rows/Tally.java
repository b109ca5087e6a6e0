package org.gaplasso.internal.rows;

import java.io.Serializable;
import org.gaplasso.numeric.Workers;

/**
 * Something summed over batches, in any grouping.
 *
 * @param <B> the kind of batch
 * @param <T> the tally's own type
 */
public interface Tally<B, T extends Tally<B, T>> extends Serializable {
    /** Returns a tally of the same thing over no rows. */
    T empty();

    void add(B batch, Workers workers);

    /** Adds the tally of later rows to this one. */
    void merge(T later);

    /** Returns roughly how many numbers the tally holds, which bounds how many copies are worth making. */
    long size();
}
