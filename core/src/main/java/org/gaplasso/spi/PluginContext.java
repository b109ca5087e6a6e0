package org.gaplasso.spi;

import org.gaplasso.data.Notice;
import org.gaplasso.numeric.Workers;

/** What every plugin may ask of the run that called it. Safe to use from several threads. */
public interface PluginContext {
    /** Returns the seed from which to draw all randomness. */
    long seed();

    /** Returns the threads to work on. */
    default Workers workers() {
        return Workers.of(1);
    }

    /** Returns the name of the feature at {@code index} in the matrix or problem that the plugin was given. */
    default String featureName(int index) {
        return "x" + (index + 1);
    }

    /** Tells the user something; it is also kept in the result. Notices from folds and reruns are not shown. */
    default void notice(Notice notice) {}

    /** Reports that {@code done} of {@code total} steps of a long task are over. */
    default void progress(String task, long done, long total) {}

    /** Returns whether the work serves only to score held-out rows, so that a quicker search will do. */
    @Unsettled
    default boolean isFold() {
        return false;
    }

    /** Returns a context for tests: one thread, and nobody listening. */
    static PluginContext of(long seed) {
        return () -> seed;
    }
}
