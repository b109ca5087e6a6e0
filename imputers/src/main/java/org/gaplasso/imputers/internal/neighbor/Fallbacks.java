package org.gaplasso.imputers.internal.neighbor;

import java.util.Locale;
import java.util.Optional;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.numeric.PairwiseMoments;

/** Counts the gaps for which the paper's assumption, that the top neighbor is observed, is false. */
final class Fallbacks {
    private static final String CODE = "neighbor-fallbacks";

    private Fallbacks() {}

    static Optional<Notice> notice(NeighborGraph graph, Matrix table) {
        long gaps = 0;
        long lower = 0;
        long none = 0;
        for (int column = 0; column < graph.columns(); column++) {
            for (int row = 0; row < table.rows(); row++) {
                if (Double.isNaN(table.get(row, column))) {
                    int rank = graph.node(column).nextObserved(table, row, 0);
                    gaps++;
                    lower += rank > 0 ? 1 : 0;
                    none += rank < 0 ? 1 : 0;
                }
            }
        }
        return noticeIf(
                lower + none > 0,
                String.format(
                        Locale.ROOT,
                        "Of %,d missing cells, %,d fell back on a lower-ranked neighbor and %,d on the column's mean.",
                        gaps,
                        lower,
                        none));
    }

    /** Sums over pairs of columns give the total of the two fallbacks, but cannot tell them apart. */
    static Optional<Notice> notice(NeighborGraph graph, PairwiseMoments moments) {
        long gaps = 0;
        long served = 0;
        for (int column = 0; column < graph.columns(); column++) {
            int[] neighbors = graph.node(column).neighbors();
            gaps += moments.rows() - moments.overlap(column, column);
            if (neighbors.length > 0) {
                served += moments.overlap(neighbors[0], neighbors[0]) - moments.overlap(column, neighbors[0]);
            }
        }
        return noticeIf(
                served < gaps,
                String.format(
                        Locale.ROOT,
                        "Of %,d missing cells, %,d fell back on a lower-ranked neighbor or on the column's mean.",
                        gaps,
                        gaps - served));
    }

    private static Optional<Notice> noticeIf(boolean any, String message) {
        return any ? Optional.of(Notice.info(CODE, message)) : Optional.empty();
    }
}
