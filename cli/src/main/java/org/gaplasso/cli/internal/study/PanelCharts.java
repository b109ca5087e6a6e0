package org.gaplasso.cli.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.cli.internal.page.Axis;
import org.gaplasso.cli.internal.page.LineChart;
import org.gaplasso.cli.internal.page.Series;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.experiments.internal.scenario.Keys;
import org.gaplasso.experiments.internal.score.Estimate;
import org.gaplasso.experiments.internal.score.Score;

/** Plots scores along the axis of one panel, a line for each pipeline. */
final class PanelCharts {
    /** The characters that fit side by side under a chart on a phone. */
    private static final int ROOM_FOR_LABELS = 42;

    /** Values that span this ratio are spread out on a logarithmic axis. */
    private static final double WIDE_RANGE = 16;

    private final Panel panel;
    private final List<String> labels;
    private final boolean numeric;

    PanelCharts(Panel panel) {
        this.panel = panel;
        this.labels = panel.positions().stream().map(Panel.Position::label).toList();
        this.numeric = !panel.axis().equals(Panel.BY_NAME)
                && labels.stream().allMatch(label -> label.matches("[0-9]+(\\.[0-9]+)?"));
    }

    /** Returns the label of a position for the table, with its number if the charts have room only for that. */
    String label(int position) {
        return (numbered() ? (position + 1) + ". " : "") + labels.get(position);
    }

    boolean numbered() {
        return !numeric
                && labels.size()
                                * labels.stream().mapToInt(String::length).max().orElse(0)
                        > ROOM_FOR_LABELS;
    }

    String chart(Score score) {
        String title = ScoreWords.of(score).title();
        Axis vertical = score.isShare() ? Axis.percent(title) : Axis.linear(title);
        List<Series> lines = IntStream.range(
                        0, panel.positions().get(0).tallies().size())
                .mapToObj(pipeline -> series(pipeline, score))
                .toList();
        Double[] range =
                switch (score) {
                    case EXACT_SUPPORT, ORACLE_EXACT_SUPPORT, TRUE_FIRM_SHARE, OTHER_ABSENT_SHARE ->
                        new Double[] {0.0, 1.0};
                    case F1, ORACLE_F1, HELD_OUT_R2, HELD_OUT_SCORE, STATED_HELD_OUT -> new Double[0];
                    case COEFFICIENT_RATIO -> new Double[] {0.9, 1.1};
                    case COVERAGE, TRUE_COVERAGE -> new Double[] {0.9, 1.0};
                    default -> new Double[] {0.0};
                };
        return new LineChart(horizontal(), vertical.including(range), lines).toHtml(title + " by " + panel.axis());
    }

    private Series series(int pipeline, Score score) {
        List<Series.Point> points = IntStream.range(0, labels.size())
                .mapToObj(position -> point(
                        position,
                        panel.positions().get(position).tallies().get(pipeline).estimate(score)))
                .sorted(Comparator.comparingDouble(Series.Point::x))
                .toList();
        String name =
                panel.positions().get(0).tallies().get(pipeline).pipeline().name();
        return new Series(Names.name(name), numeric ? Series.Style.MARKED : Series.Style.SYMBOLS, points);
    }

    private Series.Point point(int position, Optional<Estimate> estimate) {
        double x = numeric ? Double.parseDouble(labels.get(position)) : position;
        return estimate.map(known -> new Series.Point(x, known.value(), known.low(), known.high()))
                .orElseGet(() -> new Series.Point(x, Double.NaN));
    }

    private Axis horizontal() {
        if (numbered()) {
            return Axis.categories(
                    panel.axis() + ", numbered as in the table",
                    IntStream.rangeClosed(1, labels.size())
                            .mapToObj(String::valueOf)
                            .toList());
        }
        if (!numeric) {
            return Axis.categories(panel.axis(), labels);
        }
        if (panel.axis().equals(Keys.MISSING.name())) {
            return Axis.percent(panel.axis());
        }
        double[] values =
                labels.stream().mapToDouble(Double::parseDouble).sorted().toArray();
        boolean wide = values[0] > 0 && values[values.length - 1] >= WIDE_RANGE * values[0];
        return wide ? Axis.log(panel.axis()) : Axis.linear(panel.axis());
    }
}
