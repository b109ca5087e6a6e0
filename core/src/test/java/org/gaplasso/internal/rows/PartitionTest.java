package org.gaplasso.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PartitionTest {
    private static List<Integer> deal(int parts, long units, long seed) {
        Partition partition = Partition.random(parts, units, seed);
        return LongStream.range(0, units)
                .mapToObj(unit -> partition.partOf(0, unit))
                .toList();
    }

    @Test
    void asManyPartsAsUnitsIsAPermutation() {
        for (int units = 1; units < 130; units++) {
            assertThat(deal(units, units, units)).doesNotHaveDuplicates();
        }
    }

    @Test
    void theSeedDecides() {
        assertThat(deal(10, 1000, 1)).isEqualTo(deal(10, 1000, 1)).isNotEqualTo(deal(10, 1000, 2));
    }

    @Test
    void aSortedTableIsSpreadOverTheParts() {
        long inFirstPart = deal(2, 10_000, 1).subList(0, 1000).stream()
                .filter(part -> part == 0)
                .count();

        assertThat(inFirstPart).isBetween(440L, 560L);
    }
}
