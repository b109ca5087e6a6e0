package org.gaplasso.numeric;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.gaplasso.numeric.PairwiseMoments.Neighbor;

/** The best neighbors offered to one column. Offers may come in any order and from any thread. */
final class Candidates {
    /** Low bits of a correlation that are rounded away, so that copies of a column tie despite rounding errors. */
    private static final int IGNORED_BITS = 16;

    private static final Comparator<Neighbor> BEST_FIRST = Comparator.<Neighbor>comparingLong(
                    neighbor -> -strength(neighbor.correlation()))
            .thenComparingInt(Neighbor::column);

    private final Shortlist overall;
    private final Shortlist inGaps;

    Candidates(int keep) {
        overall = new Shortlist(keep);
        inGaps = new Shortlist(keep);
    }

    void offer(int column, double correlation, boolean observedInMostGaps) {
        overall.offer(column, correlation);
        if (observedInMostGaps) {
            inGaps.offer(column, correlation);
        }
    }

    List<Neighbor> ranked() {
        return Stream.concat(overall.kept().stream(), inGaps.kept().stream())
                .distinct()
                .sorted(BEST_FIRST)
                .toList();
    }

    /** The bits of a non-negative double are in the order of its value. */
    private static long strength(double correlation) {
        return (Double.doubleToRawLongBits(Math.abs(correlation)) + (1L << (IGNORED_BITS - 1))) >>> IGNORED_BITS;
    }

    private static final class Shortlist {
        private final int capacity;
        private final PriorityQueue<Neighbor> worstFirst = new PriorityQueue<>(BEST_FIRST.reversed());

        /** Nearly all offers for a wide table fall below this, and are refused without a lock. */
        private volatile long threshold;

        Shortlist(int capacity) {
            this.capacity = capacity;
        }

        void offer(int column, double correlation) {
            if (strength(correlation) >= threshold) {
                add(new Neighbor(column, correlation));
            }
        }

        private synchronized void add(Neighbor neighbor) {
            worstFirst.add(neighbor);
            if (worstFirst.size() > capacity) {
                threshold = strength(worstFirst.remove().correlation());
            }
        }

        synchronized List<Neighbor> kept() {
            return List.copyOf(worstFirst);
        }
    }
}
