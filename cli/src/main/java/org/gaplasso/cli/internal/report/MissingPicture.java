package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.cli.internal.wording.UsableRows;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;

/**
 * The missing pattern as tiles: a lane for each column with gaps, and a band for each row. In a large table neighbors
 * share a tile, whose shade is their share of missing cells.
 *
 * @param labels one for each lane; none where lanes are too thin to label
 */
record MissingPicture(
        String summary, int lanes, int bands, List<Shade> shades, List<Label> labels, String rows, String columns) {
    private static final int MOST_LABELLED = 70;
    private static final int MOST_LANES = 140;
    private static final int MOST_BANDS = 300;
    private static final int SHADES = 6;
    private static final int LONGEST_NAME = 24;

    /** All tiles of one shade, as an SVG path of horizontal strokes. */
    record Shade(String opacity, String path) {}

    record Label(String name, String share, boolean selected) {}

    /** Draws the rows that a fit can use, of which the imputer kept {@code rowsFitted}. */
    static MissingPicture of(Dataset table, long rowsFitted, List<String> selectedColumns) {
        int[] usable = UsableRows.of(table);
        Dataset data = usable.length == table.rows() ? table : table.selectRows(usable);
        GapGrid grid = new GapGrid(data, Set.copyOf(selectedColumns));
        int lanes = Math.min(grid.columns().size(), MOST_LANES);
        int bands = Math.min(data.rows(), MOST_BANDS);
        double[][] shares = grid.shares(lanes, bands);
        return new MissingPicture(
                (usable.length == table.rows()
                                ? ""
                                : "This leaves out " + Numbers.count(table.rows() - usable.length, "row")
                                        + " without a usable response. ")
                        + summary(grid, data.rows(), rowsFitted)
                        + censoring(data),
                lanes,
                bands,
                IntStream.rangeClosed(1, SHADES)
                        .mapToObj(shade -> new Shade(Numbers.fixed((double) shade / SHADES, 2), path(shares, shade)))
                        .toList(),
                lanes > MOST_LABELLED ? List.of() : labels(grid, data.rows()),
                Numbers.count(data.rows(), "row"),
                Numbers.count(grid.columns().size(), "column"));
    }

    boolean any() {
        return lanes > 0;
    }

    boolean labelled() {
        return !labels.isEmpty();
    }

    private static String summary(GapGrid grid, int rows, long rowsFitted) {
        int withGaps = grid.columns().size();
        if (withGaps == 0) {
            return "No feature has a missing cell, so nothing was filled in.";
        }
        int columns = withGaps + grid.completeColumns();
        return "Of the cells in the " + Numbers.count(columns, "feature column") + ", "
                + Numbers.percent((double) grid.missingCells() / rows / columns) + " are missing. "
                + Numbers.count(withGaps, "column") + (withGaps == 1 ? " has" : " have") + " gaps, and "
                + (grid.completeRows() == 0 ? "none" : Numbers.count(grid.completeRows())) + " of the "
                + Numbers.count(rows, "row") + (grid.completeRows() > 1 ? " are" : " is")
                + " complete. "
                + (rowsFitted < rows
                        ? "The fit used " + Numbers.count(rowsFitted) + " of these rows."
                        : "Gaps were filled in before fitting; no row was dropped for them.");
    }

    /** Returns sentences about the cells that give only a limit, if there are any. */
    private static String censoring(Dataset data) {
        long[] cells = censored(data.values());
        long responses =
                data.censoredResponse().map(limits -> censored(limits)[0]).orElse(0L);
        long columns = Arrays.stream(cells).filter(count -> count > 0).count();
        List<String> parts = new ArrayList<>();
        if (columns > 0) {
            parts.add(Numbers.count(Arrays.stream(cells).sum(), "cell") + " in "
                    + Numbers.count(columns, "feature column"));
        }
        if (responses > 0) {
            parts.add(Numbers.count(responses, "response"));
        }
        return parts.isEmpty()
                ? ""
                : " Censored, and not counted or drawn as gaps: " + String.join(" and ", parts)
                        + ", known to lie below or above a limit.";
    }

    private static long[] censored(Matrix values) {
        return IntStream.range(0, values.hasLimits() ? values.columns() : 0)
                .mapToLong(j -> IntStream.range(0, values.rows())
                        .filter(i -> values.isCensored(i, j))
                        .count())
                .toArray();
    }

    private static List<Label> labels(GapGrid grid, int rows) {
        return grid.columns().stream()
                .map(column -> new Label(
                        Names.shortened(column.name(), LONGEST_NAME),
                        Numbers.percent((double) column.gaps().cardinality() / rows),
                        column.selected()))
                .toList();
    }

    private static String path(double[][] shares, int shade) {
        StringBuilder path = new StringBuilder();
        for (int lane = 0; lane < shares.length; lane++) {
            double[] tiles = shares[lane];
            int start = 0;
            for (int band = 0; band <= tiles.length; band++) {
                if (band == tiles.length || shade(tiles[band]) != shade) {
                    if (band > start) {
                        path.append("M" + start + " " + lane + "h" + (band - start));
                    }
                    start = band + 1;
                }
            }
        }
        return path.toString();
    }

    /** Only a tile without any gap is blank, so that rare gaps show. */
    private static int shade(double share) {
        return share == 0 ? 0 : Math.max(1, (int) Math.round(share * SHADES));
    }
}
