package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;

/**
 * What some rows say of their outcome. A part that the table lacks is empty. Arrays are shared: never change them.
 *
 * @param values the number, event, count or time; for a censored number, a value at or between its limits
 * @param events beside a time, 1 if it ended in the event and 0 if it was censored
 * @param exposures what each count was taken over
 * @param lower the least that a number can be: its value if it was observed, and −∞ if it has only an upper limit
 * @param upper the most that it can be
 */
public record Response(double[] values, double[] events, double[] exposures, double[] lower, double[] upper)
        implements Serializable {
    private static final double[] NONE = {};

    public static Response of(double[] values) {
        return new Response(values, NONE, NONE, NONE, NONE);
    }

    /** Returns a dataset's response, with NaN as the value of each row that lacks any part of it. */
    public static Response of(Dataset data) {
        double[] values = data.response();
        double[] events = data.events().orElse(NONE);
        double[] exposures = data.exposure().orElse(NONE);
        Matrix censored = data.censoredResponse().orElse(null);
        double[] lower = censored == null ? NONE : values.clone();
        double[] upper = lower.clone();
        for (int i = 0; i < values.length; i++) {
            if (censored != null && censored.isCensored(i, 0)) {
                lower[i] = censored.lowerLimit(i, 0);
                upper[i] = censored.upperLimit(i, 0);
                values[i] = within(lower[i], upper[i]);
            }
            boolean lacksEvent = events.length > 0 && Double.isNaN(events[i]);
            // No count over no exposure says nothing. A count over none is an error, and is kept to be reported.
            boolean lacksExposure =
                    exposures.length > 0 && (Double.isNaN(exposures[i]) || (exposures[i] == 0 && values[i] == 0));
            values[i] = lacksEvent || lacksExposure ? Double.NaN : values[i];
        }
        return new Response(values, events, exposures, lower, upper);
    }

    private static double within(double lower, double upper) {
        if (Double.isFinite(lower) && Double.isFinite(upper)) {
            return (lower + upper) / 2;
        }
        return Double.isFinite(lower) ? lower : upper;
    }

    public static Response joined(List<Response> parts) {
        return new Response(
                join(parts, Response::values),
                join(parts, Response::events),
                join(parts, Response::exposures),
                join(parts, Response::lower),
                join(parts, Response::upper));
    }

    private static double[] join(List<Response> parts, Function<Response, double[]> array) {
        return parts.stream().map(array).flatMapToDouble(Arrays::stream).toArray();
    }

    public int size() {
        return values.length;
    }

    public boolean isCensored(int row) {
        return lower.length > 0 && lower[row] < upper[row];
    }

    /** Returns what a family takes for y: the event of a time, and otherwise the value. */
    public double[] outcomes() {
        return events.length > 0 ? events : values;
    }

    public Response select(int[] rows) {
        return new Response(
                pick(values, rows), pick(events, rows), pick(exposures, rows), pick(lower, rows), pick(upper, rows));
    }

    /** Applies a rising function to the values and their limits. */
    public Response map(DoubleUnaryOperator change) {
        return new Response(
                Arrays.stream(values).map(change).toArray(),
                events,
                exposures,
                Arrays.stream(lower).map(change).toArray(),
                Arrays.stream(upper).map(change).toArray());
    }

    public Response withEvents(double[] coded) {
        return new Response(values, coded, exposures, lower, upper);
    }

    /** Returns the given entries of an array; none if it is empty. */
    public static double[] pick(double[] all, int[] rows) {
        double[] picked = new double[all.length == 0 ? 0 : rows.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = all[rows[i]];
        }
        return picked;
    }
}
