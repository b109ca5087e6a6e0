package org.gaplasso.cli.internal.wording;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;

/**
 * How each term goes with the response when nothing else is held fixed: the score test of that term alone, over its
 * observed cells in evenly spaced rows.
 */
final class PlainAssociations {
    private static final int MOST_ROWS = 10_000;

    /** In standard errors: a weaker association has no direction to speak of. */
    private static final double CLEAR = 3;

    private final int[] rows;

    /** Of those rows alone. */
    private final Matrix values;

    private final double[] weights;
    private final double[] outcomes;

    /** What each row's outcome is proportional to if no feature matters: its exposure, its cumulative hazard, or 1. */
    private final double[] sizes;

    PlainAssociations(Dataset data, boolean logsResponse) {
        double[] response = data.response();
        data.censoredResponse()
                .ifPresent(limits -> Arrays.setAll(
                        response, i -> Double.isNaN(response[i]) ? valueOrLimit(limits, i, 0) : response[i]));
        double[] outcome = data.events().orElse(response);
        int[] known = UsableRows.of(data);
        int count = Math.min(known.length, MOST_ROWS);
        rows = IntStream.range(0, count)
                .map(k -> known[(int) ((long) k * known.length / count)])
                .toArray();
        values = data.values().selectRows(rows);
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        weights = data.weights().map(this::sampled).orElse(ones);
        outcomes = sampled(outcome);
        if (data.events().isPresent()) {
            sizes = cumulativeHazards(sampled(response));
        } else {
            sizes = data.exposure().map(this::sampled).orElse(ones);
            if (logsResponse) {
                Arrays.setAll(outcomes, k -> Math.log(outcomes[k]));
            }
        }
    }

    /** Returns whether the term alone clearly points against its coefficient. A level is compared as in the model. */
    boolean opposes(TermSource term, double coefficient, Collection<TermSource> selected) {
        double[] cells = cells(term);
        for (TermSource other : selected) {
            if (term.isLevel()
                    && other.index() != term.index()
                    && other.isLevelOf(term.feature().column())) {
                double[] theirs = cells(other);
                Arrays.setAll(cells, k -> theirs[k] == 1 ? Double.NaN : cells[k]);
            }
        }
        return Math.signum(coefficient) * strength(cells) <= -CLEAR;
    }

    /** Returns the score in standard errors, with a sandwich variance; NaN if nothing varies. */
    private double strength(double[] cells) {
        double size = 0;
        double outcome = 0;
        double cell = 0;
        for (int k = 0; k < cells.length; k++) {
            if (Double.isFinite(cells[k] + outcomes[k])) {
                size += weights[k] * sizes[k];
                outcome += weights[k] * outcomes[k];
                cell += weights[k] * sizes[k] * cells[k];
            }
        }
        double meanCell = cell / size;
        double rate = outcome / size;
        double score = 0;
        double variance = 0;
        for (int k = 0; k < cells.length; k++) {
            if (Double.isFinite(cells[k] + outcomes[k])) {
                double own = weights[k] * (cells[k] - meanCell) * (outcomes[k] - sizes[k] * rate);
                score += own;
                variance += own * own;
            }
        }
        return score / Math.sqrt(variance);
    }

    /** Returns Nelson and Aalen's estimate at each row's time. */
    private double[] cumulativeHazards(double[] times) {
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> times[k]))
                .mapToInt(k -> k)
                .toArray();
        double[] hazards = new double[times.length];
        double atRisk = Arrays.stream(weights).sum();
        double hazard = 0;
        int from = 0;
        while (from < order.length) {
            int to = from;
            double events = 0;
            double leaving = 0;
            for (; to < order.length && times[order[to]] == times[order[from]]; to++) {
                double weight = weights[order[to]];
                events += weight * outcomes[order[to]];
                leaving += weight;
            }
            hazard += events > 0 ? events / Math.max(atRisk, leaving) : 0;
            atRisk -= leaving;
            for (; from < to; from++) {
                hazards[order[from]] = hazard;
            }
        }
        return hazards;
    }

    private double[] cells(TermSource term) {
        double[] cells = values.column(term.index());
        if (values.hasLimits()) {
            Arrays.setAll(cells, k -> valueOrLimit(values, k, term.index()));
        }
        return switch (term.form()) {
            case VALUE -> cells;
            case LOGARITHM -> Arrays.stream(cells).map(Math::log).toArray();
            case GAP ->
                Arrays.stream(cells).map(cell -> Double.isNaN(cell) ? 1 : 0).toArray();
        };
    }

    private static double valueOrLimit(Matrix cells, int row, int column) {
        if (!cells.isCensored(row, column)) {
            return cells.get(row, column);
        }
        double upper = cells.upperLimit(row, column);
        return Double.isFinite(upper) ? upper : cells.lowerLimit(row, column);
    }

    private double[] sampled(double[] all) {
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }
}
