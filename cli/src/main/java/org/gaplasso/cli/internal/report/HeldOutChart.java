package org.gaplasso.cli.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.page.Axis;
import org.gaplasso.cli.internal.page.LineChart;
import org.gaplasso.cli.internal.page.Series;
import org.gaplasso.cli.internal.wording.FitWords;

/** The held-out score in words, and the held-out rows' responses against their predictions. */
record HeldOutChart(String score, String chart, String caption) {
    /** Returns one chart, or none if nothing was held out or nothing selected. */
    static List<HeldOutChart> of(Result result) {
        return result.heldOut().filter(score -> !result.model().selected().isEmpty()).stream()
                .map(score -> new HeldOutChart(
                        FitWords.heldOut(score) + " " + FitWords.scale(score),
                        score.calibration().size() < 2 ? "" : chart(result, score.calibration()),
                        "The held-out rows in " + score.calibration().size()
                                + " groups, by their prediction. On the grey line, predictions are right on average."))
                .toList();
    }

    private static String chart(Result result, List<Result.HeldOut.Bin> bins) {
        DoubleSummaryStatistics range = bins.stream()
                .flatMapToDouble(bin -> DoubleStream.of(bin.predicted(), bin.observed()))
                .summaryStatistics();
        List<Series.Point> points = bins.stream()
                .map(bin -> new Series.Point(bin.predicted(), bin.observed()))
                .toList();
        List<Series> series = List.of(
                Series.diagonal("", range.getMin(), range.getMax()), new Series("", Series.Style.MARKED, points));
        String description = "The held-out responses against their predictions";
        if (FitWords.isTime(result)) {
            return new LineChart(Axis.linear("Expected events a row"), Axis.linear("Observed events a row"), series)
                    .toHtml(description);
        }
        if (result.events().isPresent()) {
            return new LineChart(Axis.percent("Predicted probability"), Axis.percent("Rows with the event"), series)
                    .toHtml(description);
        }
        return new LineChart(Axis.linear("Mean prediction"), Axis.linear("Mean observed"), series).toHtml(description);
    }
}
