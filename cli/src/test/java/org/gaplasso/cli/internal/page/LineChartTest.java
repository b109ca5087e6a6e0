package org.gaplasso.cli.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gaplasso.cli.internal.page.Series.Point;
import org.gaplasso.cli.internal.page.Series.Style;
import org.junit.jupiter.api.Test;

class LineChartTest {
    @Test
    void ticksAreRoundNumbers() {
        assertThat(labels(Axis.linear(""), -0.13, 0.31)).containsExactly("-0.1", "0", "0.1", "0.2", "0.3");
        assertThat(labels(Axis.percent("").including(0.0, 1.0), 0.5))
                .containsExactly("0%", "20%", "40%", "60%", "80%", "100%");
        assertThat(labels(Axis.log(""), 0.001, 1.5)).containsExactly("0.001", "0.01", "0.1", "1");
        assertThat(labels(Axis.log(""), 200, 2000)).containsExactly("200", "500", "1000", "2000");
        assertThat(labels(Axis.log(""), 1e-9, 1e9)).containsExactly("1e-8", "0.0001", "1", "10000", "1e8");
    }

    @Test
    void degenerateRangesStillHaveTicks() {
        assertThat(labels(Axis.linear(""))).isNotEmpty();
        assertThat(labels(Axis.linear(""), 0, 0)).contains("0");
        assertThat(labels(Axis.linear(""), 3, 3)).contains("3");
        assertThat(labels(Axis.log(""), 0, 1)).contains("1");
    }

    @Test
    void logAxesSpaceRatiosEvenlyAndCanBeReversed() {
        Scale scale = new Scale(Axis.log("").reversed(), DoubleStream.of(0.01, 1));

        assertThat(scale.position(0.1)).isCloseTo(50, within(1e-9));
        assertThat(scale.position(1)).isLessThan(5);
    }

    @Test
    void aLineBreaksAtAnUnknownValueAndShowsItsIntervals() {
        List<Point> points = List.of(new Point(0, 0, 0, 1), new Point(1, Double.NaN), new Point(2, 1));

        assertThat(chart(new Series("a", Style.MARKED, points)))
                .contains("d=\"M2.83 97.17M97.17 2.83\"", "d=\"M2.83 97.17V2.83\"")
                .doesNotContain("NaN", "n/a");
    }

    @Test
    void namesStayText() {
        String page = Page.render("<i>", chart(new Series("<script>\u202e\"", Style.LINE, List.of(new Point(1, 1)))));

        assertThat(page)
                .contains("&lt;script&gt;\uFFFD&quot;", "<title>&lt;i&gt;")
                .doesNotContain("<script");
    }

    private static String chart(Series series) {
        return new LineChart(Axis.linear("x"), Axis.linear("y"), List.of(series)).toHtml("A chart");
    }

    private static List<String> labels(Axis axis, double... values) {
        return new Scale(axis, DoubleStream.of(values))
                .ticks().stream().map(Scale.Tick::label).toList();
    }
}
