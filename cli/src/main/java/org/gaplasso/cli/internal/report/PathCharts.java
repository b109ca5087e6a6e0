package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.Result;
import org.gaplasso.Result.PathPoint;
import org.gaplasso.cli.internal.page.Axis;
import org.gaplasso.cli.internal.page.LineChart;
import org.gaplasso.cli.internal.page.LineChart.Mark;
import org.gaplasso.cli.internal.page.Series;
import org.gaplasso.cli.internal.page.Series.Point;
import org.gaplasso.cli.internal.page.Series.Style;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;

/**
 * The Lasso path and the selector's score along it, as markup; either is empty if the selector gave none.
 *
 * @param omitted a sentence on the features whose lines are not drawn, if any
 */
record PathCharts(String lambda, String coefficients, String omitted, String scores) {
    private static final int MOST_POINTS = 150;
    private static final int MOST_NAMED = 7;
    private static final int MOST_LINES = 80;
    private static final int LONGEST_NAME = 28;
    private static final Axis LAMBDA =
            Axis.log("Penalty λ, from strong to weak").reversed();

    boolean hasLambda() {
        return !lambda.isEmpty();
    }

    static PathCharts of(Result result, Findings findings) {
        String lambda = Double.isNaN(result.lambda()) ? "" : Numbers.brief(result.lambda(), 3);
        List<PathPoint> path = thinned(result);
        if (path.size() < 2) {
            return new PathCharts(lambda, "", "", "");
        }
        Mark chosen = new Mark(result.lambda(), "chosen: λ = " + lambda);
        List<String> selected = Findings.names(findings.selected().stream()
                .sorted(Comparator.comparingDouble(finding -> -Math.abs(finding.effect())))
                .toList());
        Set<String> names = new LinkedHashSet<>(selected);
        path.forEach(point -> names.addAll(point.coefficients().keySet()));
        List<Series> lines = new ArrayList<>();
        for (String name : names.stream().limit(MOST_LINES).toList()) {
            double spread = result.standardDeviations().getOrDefault(name, Double.NaN);
            List<Point> points =
                    along(path, point -> spread * point.coefficients().getOrDefault(name, 0.0));
            lines.add(
                    lines.size() < Math.min(MOST_NAMED, selected.size())
                            ? new Series(Names.shortened(name, LONGEST_NAME), Style.LINE, points)
                            : new Series(selected.isEmpty() ? "features" : "others", Style.BACKGROUND, points));
        }
        return new PathCharts(
                lambda,
                new LineChart(
                                LAMBDA,
                                Axis.linear(
                                                findings.effects().areRatios()
                                                        ? "Log "
                                                                + findings.effects()
                                                                        .name() + " per SD"
                                                        : "Effect per SD")
                                        .including(0.0),
                                lines,
                                chosen)
                        .toHtml("Each feature's effect as the penalty weakens"),
                names.size() > MOST_LINES
                        ? "The " + Numbers.count(names.size() - MOST_LINES) + " that come last are not drawn."
                        : "",
                scores(path, result.criterion(), chosen));
    }

    private static String scores(List<PathPoint> path, String criterion, Mark chosen) {
        if (path.stream().noneMatch(point -> Double.isFinite(point.score()))) {
            return "";
        }
        Axis penalty =
                LAMBDA.including(path.get(0).lambda(), path.get(path.size() - 1).lambda());
        List<PathPoint> scored =
                path.stream().filter(point -> Double.isFinite(point.score())).toList();
        Series curve = new Series("", scored.size() > 1 ? Style.LINE : Style.MARKED, along(scored, PathPoint::score));
        return new LineChart(penalty, Axis.linear(criterion), List.of(curve), chosen)
                .toHtml("The selector's score as the penalty weakens");
    }

    private static List<Point> along(List<PathPoint> path, ToDoubleFunction<PathPoint> value) {
        return path.stream()
                .map(point -> new Point(point.lambda(), value.applyAsDouble(point)))
                .toList();
    }

    /** Returns evenly spread points of the path, with the chosen one and the last. */
    private static List<PathPoint> thinned(Result result) {
        List<PathPoint> path =
                result.path().stream().filter(point -> point.lambda() > 0).toList();
        int step = 1 + path.size() / MOST_POINTS;
        return IntStream.range(0, path.size())
                .filter(i ->
                        i % step == 0 || i == path.size() - 1 || path.get(i).lambda() == result.lambda())
                .mapToObj(path::get)
                .toList();
    }
}
