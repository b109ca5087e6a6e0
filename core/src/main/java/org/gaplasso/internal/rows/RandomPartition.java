package org.gaplasso.internal.rows;

/** A shuffle that needs no table: a Feistel network permutes a power of four, and is repeated until it lands in range. */
record RandomPartition(int parts, long units, long seed) implements Partition {
    private static final int ROUNDS = 4;

    @Override
    public int partOf(long row, long unit) {
        int halfBits = (Long.SIZE - Long.numberOfLeadingZeros(units) + 1) / 2;
        long mask = (1L << halfBits) - 1;
        long key = Partition.mix(seed);
        long position = unit;
        do {
            long left = position >>> halfBits;
            long right = position & mask;
            for (int round = 0; round < ROUNDS; round++) {
                long next = left ^ (Partition.mix(key + right * ROUNDS + round) & mask);
                left = right;
                right = next;
            }
            position = (left << halfBits) | right;
        } while (position >= units);
        return (int) (position % parts);
    }
}
