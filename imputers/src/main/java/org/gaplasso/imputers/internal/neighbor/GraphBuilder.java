package org.gaplasso.imputers.internal.neighbor;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.PairwiseMoments.Neighbor;
import org.gaplasso.numeric.Workers;

/** Decides how much of H to keep for an imputer that combines {@code count} neighbors. */
record GraphBuilder(PairwiseMoments moments, int minOverlap, int count) {
    private static final int SHORTEST_LIST = 16;

    /** About the most correlations among neighbors that a wide table keeps. */
    private static final double MAX_LINKS = 2e6;

    NeighborGraph build(int columns, Workers workers) {
        boolean narrow = columns <= NeighborGraph.NARROW;
        int keep = narrow ? columns : Math.max(SHORTEST_LIST, NeighborGraph.NARROW * NeighborGraph.NARROW / columns);
        int linked = narrow || count == 1 ? 0 : Math.min(2 * count, (int) Math.sqrt(2 * MAX_LINKS / columns));
        List<List<Neighbor>> neighbors = moments.neighbors(keep, minOverlap, workers);
        Node[] nodes = new Node[columns];
        workers.forEach(columns, j -> nodes[j] = node(j, neighbors.get(j), linked));
        return new NeighborGraph(List.of(nodes));
    }

    private Node node(int column, List<Neighbor> ranked, int linked) {
        int[] neighbors = ranked.stream().mapToInt(Neighbor::column).toArray();
        double[] correlations =
                ranked.stream().mapToDouble(Neighbor::correlation).toArray();
        double noise = Arrays.stream(neighbors)
                .limit(count)
                .mapToDouble(neighbor -> 1.0 / moments.overlap(column, neighbor) - 1.0 / moments.rows())
                .average()
                .orElse(0);
        double[] links = links(Arrays.copyOf(neighbors, Math.min(linked, neighbors.length)));
        return new Node(moments.center(column), moments.spread(column), noise, neighbors, correlations, links);
    }

    private double[] links(int[] columns) {
        double[] links = new double[columns.length * (columns.length - 1) / 2];
        for (int a = 0; a < columns.length; a++) {
            for (int b = 0; b < a; b++) {
                boolean known = moments.overlap(columns[a], columns[b]) >= minOverlap;
                links[Node.linkIndex(a, b)] = known ? moments.correlation(columns[a], columns[b]) : Double.NaN;
            }
        }
        return links;
    }
}
