package com.example.neighbors;

import java.util.List;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** Names the plugin, declares its option and makes it. */
public final class RowNeighborsFactory implements ImputerFactory {
    private static final Option<Integer> K =
            Option.integer("k", 1, 100, "How many similar rows to average.").withDefault(5);

    @Override
    public String name() {
        return "row-neighbors";
    }

    @Override
    public String description() {
        return "Fills a gap with the mean of the most similar rows that have the cell.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(K);
    }

    @Override
    public Imputer create(Options options) {
        return new RowNeighbors(options.get(K));
    }
}
