package org.gaplasso.internal.rows;

/** A partition that holds the part of each unit. */
record ListedPartition(int parts, int[] partOfUnit) implements Partition {
    /** Asks a partition of units once for each. */
    static ListedPartition of(Partition partition, long units) {
        int[] partOfUnit = new int[(int) units];
        for (int unit = 0; unit < partOfUnit.length; unit++) {
            partOfUnit[unit] = partition.partOf(unit, unit);
        }
        return new ListedPartition(partition.parts(), partOfUnit);
    }

    /** Deals units so that the rows with an event are spread over the parts as evenly as they can be. */
    static ListedPartition stratified(int parts, LocalRows rows, long seed) {
        Batch all = rows.all();
        double[] outcomes = all.response().outcomes();
        boolean[] hasEvent = new boolean[(int) rows.units()];
        for (int i = 0; i < outcomes.length; i++) {
            hasEvent[(int) all.units()[i]] |= outcomes[i] > 0;
        }
        // Dealt into as many parts as there are units, they are shuffled.
        Partition shuffle = Partition.random(hasEvent.length, hasEvent.length, seed);
        int[] order = new int[hasEvent.length];
        for (int unit = 0; unit < order.length; unit++) {
            order[shuffle.partOf(unit, unit)] = unit;
        }
        int[] partOfUnit = new int[order.length];
        int dealt = 0;
        for (boolean stratum : new boolean[] {true, false}) {
            for (int unit : order) {
                if (hasEvent[unit] == stratum) {
                    partOfUnit[unit] = dealt++ % parts;
                }
            }
        }
        return new ListedPartition(parts, partOfUnit);
    }

    @Override
    public int partOf(long row, long unit) {
        return partOfUnit[(int) unit];
    }
}
