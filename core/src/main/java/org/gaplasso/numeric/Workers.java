package org.gaplasso.numeric;

import java.util.function.IntConsumer;

/**
 * Runs independent tasks on the threads that the user allowed. The thread count is hidden on purpose: split work by
 * its size alone and combine the parts in index order, and the result is the same at any thread count.
 */
public interface Workers {
    /**
     * Runs {@code task} for 0, …, {@code count} − 1 and waits for all of them. Calls may nest. If tasks throw, the
     * exception of the lowest index is rethrown as it is, so an error too is the same at any thread count.
     */
    void forEach(int count, IntConsumer task);

    /** Returns workers that use at most {@code threads} threads; with one, the caller's. They need no closing. */
    static Workers of(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        if (threads > 1) {
            return new PooledWorkers(threads);
        }
        return (count, task) -> {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        };
    }
}
