package org.gaplasso.internal.rows;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Workers;

/** Summarises every column and each part of the response. */
public final class ColumnTally implements Tally<Batch, ColumnTally> {
    private static final long serialVersionUID = 1L;

    private final ColumnSummary[] columns;
    private ColumnSummary response = ColumnSummary.NONE;
    private ColumnSummary events = ColumnSummary.NONE;
    private ColumnSummary exposures = ColumnSummary.NONE;
    private long censoredResponses;
    private double weight;

    public ColumnTally(int width) {
        columns = new ColumnSummary[width];
        Arrays.fill(columns, ColumnSummary.NONE);
    }

    public List<ColumnSummary> columns() {
        return List.of(columns);
    }

    public ColumnSummary response() {
        return response;
    }

    /** Returns the summary of the events beside a time; it has no cells if there are none. */
    public ColumnSummary events() {
        return events;
    }

    public ColumnSummary exposures() {
        return exposures;
    }

    public long censoredResponses() {
        return censoredResponses;
    }

    /** Returns the sum of the rows' weights. */
    public double weight() {
        return weight;
    }

    @Override
    public ColumnTally empty() {
        return new ColumnTally(columns.length);
    }

    @Override
    public void add(Batch batch, Workers workers) {
        long first = batch.firstRow();
        double[] cells = new double[batch.size()];
        Arrays.setAll(
                columns, j -> columns[j].plus(ColumnSummary.of(batch.column(j, cells), first, batch.censoredIn(j))));
        Response outcome = batch.response();
        response = response.plus(ColumnSummary.of(outcome.values(), first, 0));
        events = events.plus(ColumnSummary.of(outcome.events(), first, 0));
        exposures = exposures.plus(ColumnSummary.of(outcome.exposures(), first, 0));
        for (int i = 0; i < batch.size(); i++) {
            censoredResponses += outcome.isCensored(i) ? 1 : 0;
            weight += batch.weights()[i];
        }
    }

    @Override
    public void merge(ColumnTally later) {
        Arrays.setAll(columns, j -> columns[j].plus(later.columns[j]));
        response = response.plus(later.response);
        events = events.plus(later.events);
        exposures = exposures.plus(later.exposures);
        censoredResponses += later.censoredResponses;
        weight += later.weight;
    }

    @Override
    public long size() {
        return 10L * columns.length;
    }
}
