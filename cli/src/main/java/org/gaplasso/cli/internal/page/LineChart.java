package org.gaplasso.cli.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.page.Series.Point;
import org.gaplasso.cli.internal.page.Series.Style;
import org.gaplasso.cli.internal.wording.Numbers;

/**
 * An inline SVG chart with labelled axes, intervals and a legend. Everything is placed in percentages, so the chart
 * fills any width while its text and strokes keep their size. The n-th series looks the same in every chart.
 */
public final class LineChart {
    private static final Template TEMPLATE = Template.of(LineChart.class, "chart.html");

    private final Axis horizontal;
    private final Axis vertical;
    private final List<Series> series;
    private final List<Mark> marks;
    private final Scale across;
    private final Scale up;

    /** A labelled vertical line at {@code x}. */
    public record Mark(double x, String label) {}

    record Label(String position, String text, String style) {}

    record Spot(String x, String y) {}

    record Key(String name, Pen pen, boolean line, boolean symbol) {}

    record Drawing(Key key, String path, String intervals, List<Spot> spots) {}

    public LineChart(Axis horizontal, Axis vertical, List<Series> series, Mark... marks) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.series = List.copyOf(series);
        this.marks = Stream.of(marks).filter(mark -> horizontal.shows(mark.x())).toList();
        List<Point> points = series.stream()
                .flatMap(line -> line.points().stream())
                .filter(this::shows)
                .toList();
        across = new Scale(
                horizontal,
                DoubleStream.concat(
                        points.stream().mapToDouble(Point::x),
                        this.marks.stream().mapToDouble(Mark::x)));
        up = new Scale(vertical, points.stream().flatMapToDouble(at -> DoubleStream.of(at.y(), at.low(), at.high())));
    }

    /** Returns the markup, with {@code description} for those who cannot see it. An unnamed series is not in the legend. */
    public String toHtml(String description) {
        List<Drawing> drawings = new ArrayList<>();
        int pens = 0;
        for (Series line : series) {
            drawings.add(draw(line, line.style() == Style.BACKGROUND ? Pen.BACKGROUND : Pen.number(pens++)));
        }
        List<Key> legend = drawings.stream()
                .map(Drawing::key)
                .filter(key -> !key.name().isEmpty())
                .distinct()
                .toList();
        drawings.sort(Comparator.comparingDouble(drawing -> drawing.key().pen().width()));
        List<Label> sideLabels = up.ticks().stream()
                .map(tick -> label(100 - tick.position(), tick))
                .toList();
        return TEMPLATE.render(Map.of(
                "description", description,
                "horizontal", horizontal.label(),
                "vertical", vertical.label(),
                "bottomLabels",
                        across.ticks().stream()
                                .map(tick -> label(tick.position(), tick))
                                .toList(),
                "sideLabels", sideLabels,
                "sideWidth",
                        sideLabels.stream()
                                .mapToInt(label -> label.text().length())
                                .max()
                                .orElse(0),
                "marks", marks.stream().map(this::label).toList(),
                "drawings", drawings,
                "legend", legend));
    }

    private static Label label(double position, Scale.Tick tick) {
        return new Label(coordinate(position), tick.label(), tick.zero() ? "zero" : "grid");
    }

    /** Anchors the text so that it stays inside the chart near either edge. */
    private Label label(Mark mark) {
        double position = across.position(mark.x());
        String anchor = position < 25 ? "start" : (position > 75 ? "end" : "middle");
        return new Label(coordinate(position), mark.label(), anchor);
    }

    private Drawing draw(Series line, Pen pen) {
        boolean symbols = line.style() == Style.MARKED || line.style() == Style.SYMBOLS;
        Key key = new Key(line.name(), pen, line.style() != Style.SYMBOLS, symbols);
        StringBuilder path = new StringBuilder();
        StringBuilder intervals = new StringBuilder();
        List<Spot> spots = new ArrayList<>();
        boolean joined = false;
        for (Point point : line.points()) {
            if (shows(point)) {
                Spot spot = new Spot(coordinate(across.position(point.x()) + dodge(line)), height(point.y()));
                spots.add(spot);
                path.append((joined ? "L" : "M") + spot.x() + " " + spot.y());
                if (Double.isFinite(point.low()) && Double.isFinite(point.high())) {
                    intervals.append("M" + spot.x() + " " + height(point.low()) + "V" + height(point.high()));
                }
            }
            joined = shows(point);
        }
        return new Drawing(key, key.line() ? path.toString() : "", intervals.toString(), symbols ? spots : List.of());
    }

    /** Sets the series side by side within a category, where they would otherwise hide each other's intervals. */
    private double dodge(Series line) {
        if (horizontal.kind() != Axis.Kind.CATEGORIES) {
            return 0;
        }
        double room = (across.position(1) - across.position(0)) / 2;
        return room * ((series.indexOf(line) + 0.5) / series.size() - 0.5);
    }

    private boolean shows(Point point) {
        return horizontal.shows(point.x()) && vertical.shows(point.y());
    }

    private String height(double value) {
        return coordinate(100 - up.position(value));
    }

    private static String coordinate(double percentage) {
        return Numbers.fixed(percentage, 2);
    }
}
