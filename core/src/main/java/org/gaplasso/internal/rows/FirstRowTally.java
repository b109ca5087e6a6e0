package org.gaplasso.internal.rows;

import java.io.Serializable;
import org.gaplasso.numeric.Workers;

/** Finds the first row with some fault, for a message to name. */
public final class FirstRowTally implements Tally<Batch, FirstRowTally> {
    private static final long serialVersionUID = 1L;

    /** Returns a row's faulty value, or NaN if the row is sound. */
    public interface Fault extends Serializable {
        double in(Batch batch, int row);
    }

    private final Fault fault;
    private long position = Long.MAX_VALUE;
    private double value;
    private long count;

    public FirstRowTally(Fault fault) {
        this.fault = fault;
    }

    public long position() {
        return position;
    }

    public double value() {
        return value;
    }

    /** Returns how many rows have the fault. */
    public long count() {
        return count;
    }

    @Override
    public FirstRowTally empty() {
        return new FirstRowTally(fault);
    }

    @Override
    public void add(Batch batch, Workers workers) {
        for (int i = 0; i < batch.size(); i++) {
            double found = fault.in(batch, i);
            if (!Double.isNaN(found)) {
                note(batch.firstRow() + i, found, 1);
            }
        }
    }

    @Override
    public void merge(FirstRowTally later) {
        note(later.position, later.value, later.count);
    }

    private void note(long row, double found, long rows) {
        count += rows;
        if (row < position) {
            position = row;
            value = found;
        }
    }

    @Override
    public long size() {
        return 3;
    }
}
