package org.gaplasso.benchmarks;

import java.util.Locale;

/**
 * How long a job took.
 *
 * @param capped whether it was stopped at that time, unfinished
 */
record Timing(double seconds, boolean capped) {
    /** Returns how many times faster {@code ours} is. A capped peer makes it a lower bound. */
    Ratio over(Timing ours) {
        return new Ratio(ours.capped ? Double.NaN : seconds / ours.seconds, capped);
    }

    static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    @Override
    public String toString() {
        return capped ? String.format(Locale.ROOT, "> %.0f", seconds) : String.format(Locale.ROOT, "%.3f", seconds);
    }
}
