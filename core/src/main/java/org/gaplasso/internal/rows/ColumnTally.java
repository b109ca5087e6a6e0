package org.gaplasso.internal.rows;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Workers;

/** Summarises every column and the response. */
public final class ColumnTally implements Tally<Batch, ColumnTally> {
    private static final long serialVersionUID = 1L;

    private final ColumnSummary[] columns;
    private ColumnSummary response = ColumnSummary.NONE;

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

    @Override
    public ColumnTally empty() {
        return new ColumnTally(columns.length);
    }

    @Override
    public void add(Batch batch, Workers workers) {
        Arrays.setAll(
                columns, j -> columns[j].plus(ColumnSummary.of(batch.values().column(j), batch.firstRow())));
        response = response.plus(ColumnSummary.of(batch.response(), batch.firstRow()));
    }

    @Override
    public void merge(ColumnTally later) {
        Arrays.setAll(columns, j -> columns[j].plus(later.columns[j]));
        response = response.plus(later.response);
    }

    @Override
    public long size() {
        return 8L * columns.length;
    }
}
