package org.gaplasso.imputers.internal.neighbor;

import java.util.Arrays;
import java.util.List;

/** Each column's ranked neighbors. A narrow table keeps every pair; a wide one only a short list for each column. */
final class NeighborGraph {
    /** The most columns for which every pair is kept. Saved states depend on it. */
    static final int NARROW = 512;

    private final List<Node> nodes;
    private final double[][] allPairs;

    NeighborGraph(List<Node> nodes) {
        this.nodes = List.copyOf(nodes);
        this.allPairs = new double[nodes.size() <= NARROW ? nodes.size() : 0][];
        Arrays.setAll(allPairs, this::correlationsOf);
    }

    int columns() {
        return nodes.size();
    }

    Node node(int column) {
        return nodes.get(column);
    }

    /** Returns the correlation of any two columns. It is NaN if they share too few rows, or if the table is wide. */
    double between(int first, int second) {
        return allPairs.length > 0 ? allPairs[first][second] : Double.NaN;
    }

    /** Returns the correlation of two of a column's neighbors, or NaN if it is unknown. */
    double amongNeighbors(Node node, int firstRank, int secondRank) {
        if (firstRank == secondRank) {
            return 1;
        }
        int link = Node.linkIndex(firstRank, secondRank);
        return link < node.links().length
                ? node.links()[link]
                : between(node.neighbors()[firstRank], node.neighbors()[secondRank]);
    }

    private double[] correlationsOf(int column) {
        double[] correlations = new double[nodes.size()];
        Arrays.fill(correlations, Double.NaN);
        correlations[column] = 1;
        Node node = nodes.get(column);
        for (int rank = 0; rank < node.neighbors().length; rank++) {
            correlations[node.neighbors()[rank]] = node.correlations()[rank];
        }
        return correlations;
    }
}
