package org.gaplasso.internal.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.Result;
import org.gaplasso.internal.likelihood.Baseline;
import org.gaplasso.internal.likelihood.Misfit;
import org.gaplasso.internal.likelihood.Residual;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.spi.Family;

/** Scores predictions of held-out rows by the measure that suits their outcome. */
public final class HeldOutScore {
    private static final int MOST_BINS = 10;
    private static final int FEWEST_ROWS_IN_BIN = 10;
    private static final int FEWEST_EVENTS_FOR_ONE_SPLIT = 250;

    /**
     * One fold's rows.
     *
     * @param means the expected responses; for a count, for each unit of exposure
     * @param variances of the errors, for a censored number
     */
    public record Predicted(Batch rows, double[] means, double[] variances) {}

    /**
     * One row.
     *
     * @param rank what it is sorted by in a calibration
     * @param unknown the variance of a censored {@code observed} value
     */
    private record Row(
            double weight, double rank, double predicted, double observed, double unknown, double exposure) {}

    private HeldOutScore() {}

    /** Returns whether a fifth of the rows has enough of each outcome for a steady score. */
    public static boolean hasEnoughForOneSplit(Family family, LocalRows rows) {
        long events = Arrays.stream(rows.all().response().outcomes())
                .filter(outcome -> outcome > 0)
                .count();
        long rarer = family.outcome() == Family.Outcome.EVENT ? Math.min(events, rows.count() - events) : events;
        return family.outcome() == Family.Outcome.NUMBER || rarer >= FEWEST_EVENTS_FOR_ONE_SPLIT;
    }

    /** Returns nothing if the held-out responses do not vary. */
    public static Optional<Result.HeldOut> of(Family family, List<Predicted> folds, String method) {
        List<Row> rows = folds.stream().flatMap(HeldOutScore::rows).toList();
        List<Result.HeldOut.Bin> bins = calibration(rows);
        Result.HeldOut score =
                switch (family.outcome()) {
                    case NUMBER -> new Result.HeldOut("r_squared", rSquared(rows), method, bins);
                    case EVENT -> new Result.HeldOut("auc", concordance(folds), method, bins);
                    case COUNT ->
                        new Result.HeldOut("deviance_explained", devianceExplained(family, rows), method, bins);
                    case TIME -> new Result.HeldOut("concordance", concordance(folds), method, bins);
                };
        return Optional.of(score).filter(any -> Double.isFinite(score.value()));
    }

    private static Stream<Row> rows(Predicted fold) {
        Response response = fold.rows.response();
        double[] hazards =
                response.events().length > 0 ? Baseline.cumulativeHazards(fold.rows, fold.means) : response.exposures();
        return IntStream.range(0, response.size()).mapToObj(i -> {
            double exposure = hazards.length > 0 ? hazards[i] : 1;
            double predicted = fold.means[i] * exposure;
            Residual residual = Residual.of(response, i, predicted, fold.variances[i]);
            double observed = response.isCensored(i) ? predicted + residual.mean() : response.outcomes()[i];
            return new Row(fold.rows.weights()[i], fold.means[i], predicted, observed, residual.variance(), exposure);
        });
    }

    private static double sum(List<Row> rows, ToDoubleFunction<Row> figure) {
        return rows.stream()
                .mapToDouble(row -> row.weight * figure.applyAsDouble(row))
                .sum();
    }

    private static double rSquared(List<Row> rows) {
        double mean = sum(rows, Row::observed) / sum(rows, row -> 1);
        return 1
                - sum(rows, row -> Math.pow(row.observed - row.predicted, 2) + row.unknown)
                        / sum(rows, row -> Math.pow(row.observed - mean, 2) + row.unknown);
    }

    private static double devianceExplained(Family family, List<Row> rows) {
        double rate = sum(rows, Row::observed) / sum(rows, Row::exposure);
        return 1
                - sum(rows, row -> deviance(family, row.observed, row.predicted))
                        / sum(rows, row -> deviance(family, row.observed, rate * row.exposure));
    }

    private static double deviance(Family family, double observed, double mean) {
        return Misfit.bestDensity(family, observed, 1)
                - family.logDensity(observed, family.link(mean), 1).value();
    }

    /** Pairs are taken within folds, since each fold's predictions come from a model of its own. */
    private static double concordance(List<Predicted> folds) {
        Concordance all = new Concordance(0, 0);
        for (Predicted fold : folds) {
            Response response = fold.rows.response();
            double[] times = response.events().length > 0
                    ? response.values()
                    : Arrays.stream(response.values()).map(event -> 1 - event).toArray();
            all = all.plus(Concordance.of(fold.means, times, response.outcomes(), fold.rows.weights()));
        }
        return all.concordant() / all.comparable();
    }

    private static List<Result.HeldOut.Bin> calibration(List<Row> rows) {
        List<Row> sorted =
                rows.stream().sorted(Comparator.comparingDouble(Row::rank)).toList();
        int bins = Math.max(1, Math.min(MOST_BINS, rows.size() / FEWEST_ROWS_IN_BIN));
        return IntStream.range(0, bins)
                .mapToObj(bin -> sorted.subList(bin * sorted.size() / bins, (bin + 1) * sorted.size() / bins))
                .map(some -> new Result.HeldOut.Bin(
                        sum(some, Row::predicted) / sum(some, row -> 1),
                        sum(some, Row::observed) / sum(some, row -> 1),
                        some.size()))
                .toList();
    }
}
