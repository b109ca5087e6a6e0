package org.gaplasso.benchmarks;

import java.util.List;
import java.util.Locale;

/** A peer's time over ours; NaN where ours does not count. */
record Ratio(double value, boolean lowerBound) {
    static final Ratio VOID = new Ratio(Double.NaN, false);

    static Ratio geometricMean(List<Ratio> ratios) {
        double meanLog = ratios.stream()
                .mapToDouble(ratio -> Math.log(ratio.value))
                .average()
                .orElse(Double.NaN);
        return new Ratio(Math.exp(meanLog), ratios.stream().anyMatch(Ratio::lowerBound));
    }

    @Override
    public String toString() {
        return Double.isNaN(value) ? "void" : String.format(Locale.ROOT, "%s%.2fx", lowerBound ? "> " : "", value);
    }
}
