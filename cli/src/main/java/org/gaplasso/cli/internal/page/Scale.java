package org.gaplasso.cli.internal.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaplasso.cli.internal.wording.Numbers;

/** An axis fitted to its data: where each value lies, and the round values to label. */
public final class Scale {
    /** As many labels as fit side by side on a phone. */
    private static final int MOST_TICKS = 6;

    private static final double MARGIN = 0.03;
    private static final double FLAT = 1e-9;
    private static final int TICK_DIGITS = 12;

    private final Axis axis;
    private final double low;
    private final double high;

    /** A label, at a percentage of the axis's length. */
    public record Tick(double position, String label, boolean zero) {}

    public Scale(Axis axis, DoubleStream values) {
        this.axis = axis;
        DoubleSummaryStatistics range = DoubleStream.concat(
                        values, axis.included().stream().mapToDouble(Double::doubleValue))
                .filter(axis::shows)
                .map(this::spaced)
                .summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(min), Math.abs(max));
        double margin = max - min > FLAT * size ? MARGIN * (max - min) : (size == 0 ? 1 : size / 2);
        low = min - margin;
        high = max + margin;
    }

    /** Returns where {@code value} lies, from 0 at the start of the axis to 100 at its end. */
    public double position(double value) {
        double share = axis.shows(value) ? (spaced(value) - low) / (high - low) : 0;
        return 100 * (axis.descending() ? 1 - share : share);
    }

    public List<Tick> ticks() {
        return switch (axis.kind()) {
            case LINEAR -> label(roundValues(low, high), 1, "");
            case PERCENT -> label(roundValues(low, high), 100, "%");
            case LOG -> label(roundPowers(), 1, "");
            case CATEGORIES ->
                IntStream.range(0, axis.categories().size())
                        .mapToObj(i -> new Tick(position(i), axis.categories().get(i), false))
                        .toList();
        };
    }

    private List<Tick> label(double[] values, double factor, String unit) {
        return DoubleStream.of(values)
                .filter(axis::shows)
                .mapToObj(value ->
                        new Tick(position(value), Numbers.brief(factor * value, TICK_DIGITS) + unit, value == 0))
                .toList();
    }

    private double spaced(double value) {
        return axis.kind() == Axis.Kind.LOG ? Math.log10(value) : value;
    }

    /** Returns the multiples of the smallest step of 1, 2 or 5 times a power of ten that gives few enough ticks. */
    private static double[] roundValues(double from, double to) {
        double least = (to - from) / MOST_TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(candidate -> candidate >= least)
                .findFirst()
                .orElse(10 * power);
        return multiples(step, from, to).toArray();
    }

    /** Returns powers of ten; over a short range also their doubles and halves, and over a very short one any step. */
    private double[] roundPowers() {
        double[] fine = multiples(1, low - 1, high)
                .flatMap(exponent -> DoubleStream.of(1, 2, 5).map(factor -> factor * Math.pow(10, exponent)))
                .filter(value -> spaced(value) >= low && spaced(value) <= high)
                .toArray();
        if (fine.length < 3) {
            return roundValues(Math.pow(10, low), Math.pow(10, high));
        }
        if (fine.length <= MOST_TICKS) {
            return fine;
        }
        return multiples(Math.ceil((high - low) / MOST_TICKS), low, high)
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
    }

    private static DoubleStream multiples(double step, double from, double to) {
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .mapToDouble(multiple -> multiple * step);
    }
}
