package org.gaplasso.internal.rows;

/** Deals units so that the rows with an event are spread over the parts as evenly as they can be. */
record StratifiedPartition(int parts, int[] partOfUnit) implements Partition {
    static StratifiedPartition of(int parts, LocalRows rows, long seed) {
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
        return new StratifiedPartition(parts, partOfUnit);
    }

    @Override
    public int partOf(long row, long unit) {
        return partOfUnit[(int) unit];
    }
}
