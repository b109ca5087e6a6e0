package org.gaplasso.internal.rows;

import java.util.BitSet;

record SingledOutParts(Partition finer, BitSet chosenParts) implements Partition {
    @Override
    public int parts() {
        return 2;
    }

    @Override
    public int partOf(long row, long unit) {
        return chosenParts.get(finer.partOf(row, unit)) ? 1 : 0;
    }
}
