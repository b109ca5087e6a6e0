package org.gaplasso.internal.rows;

record SinglePart() implements Partition {
    @Override
    public int parts() {
        return 1;
    }

    @Override
    public int partOf(long row, long unit) {
        return 0;
    }
}
