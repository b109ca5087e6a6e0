package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;

/** A table's gaps, with like rows and like columns brought together so that blocks show. */
final class GapGrid {
    /** As many patterns as fit beside a row number in one sortable long. */
    private static final int SORTING_PATTERNS = 31;

    private final List<Column> columns;
    private final int complete;
    private final int[] rankOfRow;

    /** One column of the file that has gaps. The indicators of a text column share theirs. */
    record Column(String name, BitSet gaps, boolean selected) {}

    GapGrid(Dataset data, Set<String> selectedColumns) {
        Map<String, BitSet> gapsByColumn = new LinkedHashMap<>();
        for (int j = 0; j < data.features().size(); j++) {
            int feature = j;
            gapsByColumn.computeIfAbsent(data.features().get(j).column(), name -> gaps(data, feature));
        }
        Map<BitSet, List<Column>> byPattern = new LinkedHashMap<>();
        gapsByColumn.forEach((name, gaps) -> byPattern
                .computeIfAbsent(gaps, pattern -> new ArrayList<>())
                .add(new Column(name, gaps, selectedColumns.contains(name))));
        complete = byPattern.getOrDefault(new BitSet(), List.of()).size();
        byPattern.remove(new BitSet());
        List<List<Column>> blocks = byPattern.values().stream()
                .sorted(Comparator.comparingLong(
                        block -> -(long) block.size() * block.get(0).gaps().cardinality()))
                .toList();
        columns = chained(blocks).stream().flatMap(List::stream).toList();
        rankOfRow =
                ranks(data.rows(), columns.stream().map(Column::gaps).distinct().toList());
    }

    List<Column> columns() {
        return columns;
    }

    int completeColumns() {
        return complete;
    }

    long missingCells() {
        return columns.stream().mapToLong(column -> column.gaps().cardinality()).sum();
    }

    int completeRows() {
        BitSet incomplete = new BitSet();
        columns.forEach(column -> incomplete.or(column.gaps()));
        return rankOfRow.length - incomplete.cardinality();
    }

    /** Returns the share of missing cells in each tile, when the sorted table is cut into so many lanes and bands. */
    double[][] shares(int lanes, int bands) {
        int[] bandOfRow = Arrays.stream(rankOfRow)
                .map(rank -> (int) ((long) rank * bands / rankOfRow.length))
                .toArray();
        int[] rowsInBand = new int[bands];
        Arrays.stream(bandOfRow).forEach(band -> rowsInBand[band]++);
        double[][] shares = new double[lanes][bands];
        for (int lane = 0; lane < lanes; lane++) {
            double[] tiles = shares[lane];
            List<Column> inLane = columns.subList(lane * columns.size() / lanes, (lane + 1) * columns.size() / lanes);
            inLane.forEach(column -> column.gaps().stream().forEach(row -> tiles[bandOfRow[row]]++));
            Arrays.setAll(tiles, band -> tiles[band] / rowsInBand[band] / inLane.size());
        }
        return shares;
    }

    private static BitSet gaps(Dataset data, int feature) {
        BitSet gaps = new BitSet(data.rows());
        for (int i = 0; i < data.rows(); i++) {
            if (Double.isNaN(data.values().get(i, feature)) && !data.values().isCensored(i, feature)) {
                gaps.set(i);
            }
        }
        return gaps;
    }

    /** Starts with the largest block, and follows each with the one most like it, as far as blocks sort the rows. */
    private static List<List<Column>> chained(List<List<Column>> blocks) {
        List<List<Column>> ordered = new ArrayList<>(blocks);
        for (int next = 1; next < Math.min(ordered.size(), SORTING_PATTERNS); next++) {
            BitSet last = ordered.get(next - 1).get(0).gaps();
            double[] likeness = ordered.subList(next, ordered.size()).stream()
                    .mapToDouble(block -> overlap(last, block.get(0).gaps()))
                    .toArray();
            int nearest = IntStream.range(0, likeness.length)
                    .reduce(0, (best, other) -> likeness[other] > likeness[best] ? other : best);
            ordered.add(next, ordered.remove(next + nearest));
        }
        return ordered;
    }

    /** Returns the share of the rows lacking either column that lack both. */
    private static double overlap(BitSet first, BitSet second) {
        BitSet both = (BitSet) first.clone();
        both.and(second);
        return (double) both.cardinality() / (first.cardinality() + second.cardinality() - both.cardinality());
    }

    /** Sorts rows by their gaps in the leading patterns, in Gray-code order, which splits each pattern least. */
    private static int[] ranks(int rows, List<BitSet> patterns) {
        List<BitSet> leading = patterns.subList(0, Math.min(patterns.size(), SORTING_PATTERNS));
        long[] keys = new long[rows];
        for (int row = 0; row < rows; row++) {
            long key = 0;
            for (BitSet pattern : leading) {
                key = (key << 1) | ((key & 1) ^ (pattern.get(row) ? 1 : 0));
            }
            keys[row] = (key << Integer.SIZE) | row;
        }
        Arrays.sort(keys);
        int[] ranks = new int[rows];
        for (int rank = 0; rank < rows; rank++) {
            ranks[(int) keys[rank]] = rank;
        }
        return ranks;
    }
}
