package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Workers;

/**
 * Finds the distinct times at which events happened, with the weight of the events at each. If there are too many, all
 * times are rounded down to as many binary digits as leave few enough, which makes near times ties.
 */
public final class EventTimes implements Tally<Batch, EventTimes> {
    private static final long serialVersionUID = 1L;
    private static final int DIGITS = 52;

    private final int most;

    /** By the bits of the time, which sort as the times do. */
    private Map<Long, Double> events = new HashMap<>();

    private int dropped;

    public EventTimes(int most) {
        this.most = most;
    }

    /** Returns the largest relative error that rounding gave a time; zero if none was rounded. */
    public double roundingError() {
        return dropped == 0 ? 0 : Math.scalb(1.0, dropped - DIGITS);
    }

    /** Returns a baseline hazard at these times that is yet to be fitted. */
    public Baseline baseline() {
        long[] keys =
                events.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
        return Baseline.at(
                Arrays.stream(keys).mapToDouble(Double::longBitsToDouble).toArray(),
                Arrays.stream(keys)
                        .mapToDouble(key -> events.getOrDefault(key, 0.0))
                        .toArray());
    }

    @Override
    public EventTimes empty() {
        return new EventTimes(most);
    }

    @Override
    public void add(Batch batch, Workers workers) {
        Response response = batch.response();
        for (int i = 0; i < batch.size(); i++) {
            if (response.events()[i] > 0) {
                // Adding zero makes the two zeros one.
                count(Double.doubleToLongBits(response.values()[i] + 0.0), batch.weights()[i]);
            }
        }
        roundTo(dropped);
    }

    @Override
    public void merge(EventTimes later) {
        roundTo(Math.max(dropped, later.dropped));
        later.events.forEach(this::count);
        roundTo(dropped);
    }

    private void count(long bits, double weight) {
        events.merge(bits & (-1L << dropped), weight, Double::sum);
    }

    private void roundTo(int leastDropped) {
        while (dropped < leastDropped || events.size() > most) {
            Map<Long, Double> finer = events;
            events = new HashMap<>();
            dropped++;
            finer.forEach(this::count);
        }
    }

    @Override
    public long size() {
        return most;
    }
}
