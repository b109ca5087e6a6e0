package org.gaplasso.internal.rows;

import java.util.BitSet;

record HeldOutRows(BitSet rows) implements Partition {
    @Override
    public int parts() {
        return 2;
    }

    @Override
    public int partOf(long row, long unit) {
        return row < rows.length() && rows.get((int) row) ? 1 : 0;
    }
}
