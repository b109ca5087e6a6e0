package org.gaplasso.cli.internal.page;

import java.util.List;

/**
 * What one axis of a chart shows. Its range and ticks follow from the data.
 *
 * @param included values that the range covers whatever the data
 * @param categories for {@link Kind#CATEGORIES}, the names of the values 0, 1, 2, …
 */
public record Axis(String label, Kind kind, List<Double> included, List<String> categories, boolean descending) {
    /** How values are spaced and written. */
    public enum Kind {
        LINEAR,
        PERCENT,
        LOG,
        CATEGORIES
    }

    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR, List.of(), List.of(), false);
    }

    /** Returns a linear axis that writes 0.2 as 20%. */
    public static Axis percent(String label) {
        return new Axis(label, Kind.PERCENT, List.of(), List.of(), false);
    }

    /** Returns a logarithmic axis. Values that are not positive are not drawn. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOG, List.of(), List.of(), false);
    }

    /** Returns an axis on which the value i is the i-th name. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Kind.CATEGORIES, List.of(-0.5, names.size() - 0.5), List.copyOf(names), false);
    }

    /** Returns this axis with a range that covers at least {@code values}. */
    public Axis including(Double... values) {
        return new Axis(label, kind, List.of(values), categories, descending);
    }

    /** Returns this axis with its largest value first. */
    public Axis reversed() {
        return new Axis(label, kind, included, categories, !descending);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (kind != Kind.LOG || value > 0);
    }
}
