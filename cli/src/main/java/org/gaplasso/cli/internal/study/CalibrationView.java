package org.gaplasso.cli.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.page.Axis;
import org.gaplasso.cli.internal.page.LineChart;
import org.gaplasso.cli.internal.page.Series;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.experiments.internal.score.Calibration;
import org.gaplasso.experiments.internal.score.Estimate;
import org.gaplasso.experiments.internal.study.Tally;

/**
 * Whether the stated probabilities came true, pooled over some scenarios.
 *
 * @param byPipeline the pipelines that stated any
 */
record CalibrationView(Map<String, Calibration> byPipeline) {
    static final String HEADING = "Probabilities by fifths";
    static final String EXPLANATION = "Pooled over all scenarios. Where probabilities are calibrated, the share of true"
            + " features is their mean.";

    /** One fifth of one pipeline, in words. */
    record Line(String pipeline, String range, String features, String stated, String found) {}

    static CalibrationView of(Stream<Tally> tallies) {
        Map<String, Calibration> pooled = new LinkedHashMap<>();
        tallies.collect(Collectors.groupingBy(
                        tally -> tally.pipeline().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) ->
                        pooled.put(name, Calibration.pooled(own.stream().flatMap(tally -> tally.outcomes().stream()))));
        pooled.values().removeIf(Calibration::isEmpty);
        return new CalibrationView(pooled);
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        byPipeline.forEach((name, calibration) -> {
            for (int index = 0; index < calibration.fifths().size(); index++) {
                Calibration.Fifth fifth = calibration.fifths().get(index);
                boolean any = fifth.features() > 0;
                lines.add(new Line(
                        index == 0 ? name : "",
                        Numbers.fixed(Calibration.start(index), 1) + "–"
                                + Numbers.fixed(Calibration.start(index + 1), 1),
                        Numbers.count(fifth.features()),
                        any ? Numbers.fixed(fifth.meanProbability(), 3) : "–",
                        any ? Numbers.fixed(fifth.trueShare().value(), 3) : "–"));
            }
        });
        return lines;
    }

    Optional<String> chart() {
        if (byPipeline.isEmpty()) {
            return Optional.empty();
        }
        List<Series> series = new ArrayList<>(List.of(Series.diagonal("calibrated", 0, 1)));
        byPipeline.forEach((name, calibration) -> series.add(new Series(
                Names.name(name),
                Series.Style.MARKED,
                calibration.fifths().stream()
                        .filter(fifth -> fifth.features() > 0)
                        .map(CalibrationView::point)
                        .toList())));
        return Optional.of(new LineChart(Axis.percent("stated probability"), Axis.percent("True features"), series)
                .toHtml("The share of true features by their stated probability"));
    }

    private static Series.Point point(Calibration.Fifth fifth) {
        Estimate share = fifth.trueShare();
        return new Series.Point(fifth.meanProbability(), share.value(), share.low(), share.high());
    }
}
