package org.gaplasso.spark.internal.rows;

import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Workers;

/** Two tallies that share a pass. */
record Both<B, S extends Tally<B, S>, T extends Tally<B, T>>(S first, T second) implements Tally<B, Both<B, S, T>> {

    @Override
    public Both<B, S, T> empty() {
        return new Both<>(first.empty(), second.empty());
    }

    @Override
    public void add(B batch, Workers workers) {
        first.add(batch, workers);
        second.add(batch, workers);
    }

    @Override
    public void merge(Both<B, S, T> later) {
        first.merge(later.first);
        second.merge(later.second);
    }

    @Override
    public long size() {
        return first.size() + second.size();
    }
}
