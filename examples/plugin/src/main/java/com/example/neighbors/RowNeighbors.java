package com.example.neighbors;

import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;

/** Learns by remembering rows: evenly spaced ones from a long table, so that filling stays quick. */
record RowNeighbors(int k) implements Imputer {
    private static final int MOST_DONORS = 1000;

    @Override
    public FittedImputer fit(Matrix features, PluginContext context) {
        int count = Math.min(features.rows(), MOST_DONORS);
        int[] kept = IntStream.range(0, count)
                .map(i -> (int) ((long) i * features.rows() / count))
                .toArray();
        return new Donors(k, features.selectRows(kept).toRows(), features.columns());
    }

    @Override
    public FittedImputer restore(ImputerState state, int columns) {
        int count = state.integer("count", 0, MOST_DONORS);
        return new Donors(k, state.rows("donors", count, columns), columns);
    }
}
