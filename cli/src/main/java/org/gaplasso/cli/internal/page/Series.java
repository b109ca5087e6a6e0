package org.gaplasso.cli.internal.page;

import java.util.List;

/** One line of a chart. It breaks at a point that cannot be drawn, such as one with a NaN. */
public record Series(String name, Style style, List<Point> points) {
    /** How a series is drawn. */
    public enum Style {
        /** A line in a colour and dash of its own. */
        LINE,
        /** Such a line with a symbol at each point, for a few measured points. */
        MARKED,
        /** The symbols alone, for points that have no order. */
        SYMBOLS,
        /** A thin grey line behind the others. Such series share one entry in the legend if they share a name. */
        BACKGROUND
    }

    /** A value {@code y} at {@code x}, with an interval from {@code low} to {@code high} unless those are NaN. */
    public record Point(double x, double y, double low, double high) {
        public Point(double x, double y) {
            this(x, y, Double.NaN, Double.NaN);
        }
    }

    /** Returns the line on which y is x, as a background. */
    public static Series diagonal(String name, double from, double to) {
        return new Series(name, Style.BACKGROUND, List.of(new Point(from, from), new Point(to, to)));
    }

    public Series {
        points = List.copyOf(points);
    }
}
