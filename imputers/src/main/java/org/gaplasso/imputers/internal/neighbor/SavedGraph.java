package org.gaplasso.imputers.internal.neighbor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.spi.ImputerState;

/** Turns a graph into flat arrays and back. The nodes' lists are stored end to end, with their lengths beside them. */
final class SavedGraph {
    private static final String CENTERS = "centers";
    private static final String SPREADS = "spreads";
    private static final String NOISE = "noise";
    private static final String NEIGHBOR_COUNTS = "neighbor_counts";
    private static final String NEIGHBORS = "neighbors";
    private static final String CORRELATIONS = "correlations";
    private static final String LINK_COUNTS = "link_counts";
    private static final String LINKS = "links";

    private SavedGraph() {}

    static ImputerState save(NeighborGraph graph) {
        List<Node> nodes =
                IntStream.range(0, graph.columns()).mapToObj(graph::node).toList();
        return ImputerState.empty()
                .with(CENTERS, each(nodes, Node::center))
                .with(SPREADS, each(nodes, Node::spread))
                .with(NOISE, each(nodes, Node::noise))
                .with(NEIGHBOR_COUNTS, each(nodes, node -> node.neighbors().length))
                .with(NEIGHBORS, joined(nodes, node -> Arrays.stream(node.neighbors())
                        .asDoubleStream()))
                .with(CORRELATIONS, joined(nodes, node -> Arrays.stream(node.correlations())))
                .with(LINK_COUNTS, each(nodes, node -> node.links().length))
                .with(LINKS, joined(nodes, node -> Arrays.stream(node.links())));
    }

    static NeighborGraph restore(ImputerState state, int columns) {
        SavedNumbers saved = new SavedNumbers(state);
        double[] centers = saved.finite(CENTERS, columns);
        double[] spreads = saved.within(SPREADS, columns, 0, Double.MAX_VALUE);
        double[] noise = saved.within(NOISE, columns, 0, 1);
        int[] starts = starts(saved, NEIGHBOR_COUNTS, columns);
        int[] neighbors = saved.integers(NEIGHBORS, starts[columns], 0, columns - 1);
        double[] correlations = saved.finite(CORRELATIONS, starts[columns]);
        int[] linkStarts = starts(saved, LINK_COUNTS, columns);
        double[] links = state.array(LINKS, linkStarts[columns]);
        if (Arrays.stream(links).anyMatch(Double::isInfinite)) {
            throw SavedNumbers.damaged(LINKS, "holds an infinite value");
        }
        List<Node> nodes = new ArrayList<>();
        for (int j = 0; j < columns; j++) {
            int[] own = Arrays.copyOfRange(neighbors, starts[j], starts[j + 1]);
            requirePossible(j, own, spreads);
            nodes.add(new Node(
                    centers[j],
                    spreads[j],
                    noise[j],
                    own,
                    Arrays.copyOfRange(correlations, starts[j], starts[j + 1]),
                    Arrays.copyOfRange(links, linkStarts[j], linkStarts[j + 1])));
        }
        return new NeighborGraph(nodes);
    }

    private static void requirePossible(int column, int[] neighbors, double[] spreads) {
        if (Arrays.stream(neighbors).anyMatch(neighbor -> neighbor == column || spreads[neighbor] == 0)) {
            throw SavedNumbers.damaged(NEIGHBORS, "gives column " + (column + 1) + " an impossible neighbor");
        }
    }

    /** Returns where each column's list starts, and where the last one ends. */
    private static int[] starts(SavedNumbers saved, String key, int columns) {
        int[] lengths = saved.integers(key, columns, 0, Integer.MAX_VALUE / Math.max(1, columns));
        int[] starts = new int[columns + 1];
        for (int j = 0; j < columns; j++) {
            starts[j + 1] = starts[j] + lengths[j];
        }
        return starts;
    }

    private static double[] each(List<Node> nodes, ToDoubleFunction<Node> number) {
        return nodes.stream().mapToDouble(number).toArray();
    }

    private static double[] joined(List<Node> nodes, Function<Node, DoubleStream> numbers) {
        return nodes.stream().flatMapToDouble(numbers).toArray();
    }
}
