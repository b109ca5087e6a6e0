package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.io.internal.cells.Bound;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/**
 * Notes which cells of a column are censored. Their limits stand among the column's numbers until {@link #take}, so
 * that both are read with one decimal mark and in one unit.
 */
final class LimitCells {
    private final Header header;
    private final int position;
    private final NumberCells numbers;
    private final BitSet below = new BitSet(0);
    private final BitSet above = new BitSet(0);
    private @Nullable Elsewhere elsewhere;
    private int stated;

    /** Where the limit of a cell such as &lt;LOD is written: in a column of its own, or in the column's name. */
    private record Elsewhere(int column, Optional<String> inName) {}

    LimitCells(Header header, int position, NumberCells numbers) {
        this.header = header;
        this.position = position;
        this.numbers = numbers;
    }

    /** Takes a cell of text if it is a bound, and returns whether it was. */
    boolean offer(int index, CellReader reader, Row row) {
        Optional<Bound> bound = reader.readBound(row, position);
        if (bound.isEmpty()) {
            return false;
        }
        (bound.get().below() ? below : above).set(index);
        if (!bound.get().limit().isEmpty() || (bound.get().below() && readElsewhere(reader, row))) {
            numbers.add(index, reader, row, position);
            stated++;
        }
        return true;
    }

    /** Returns how many of the column's numbers are limits. */
    int stated() {
        return stated;
    }

    boolean has(int index) {
        return below.get(index) || above.get(index);
    }

    /**
     * Moves the limits out of {@code values}, and starts again from index zero. A cell that states no limit gets the one
     * that all others on its side state, or else the nearest value that was ever measured, which it cannot have passed.
     */
    @Nullable
    Censoring take(double[] values, double lowestMeasured, double highestMeasured) {
        if (below.isEmpty() && above.isEmpty()) {
            return null;
        }
        int assumed = unsettled(above, values) + unsettled(below, values);
        Censoring censoring =
                new Censoring(move(above, values, highestMeasured), move(below, values, lowestMeasured), assumed);
        below.clear();
        above.clear();
        return censoring;
    }

    private static int unsettled(BitSet side, double[] values) {
        return Double.isNaN(onlyLimit(side, values))
                ? (int) side.stream().filter(i -> Double.isNaN(values[i])).count()
                : 0;
    }

    private static double[] move(BitSet side, double[] values, double measured) {
        double only = onlyLimit(side, values);
        double fallback = Double.isNaN(only) ? measured : only;
        double[] limits = new double[values.length];
        Arrays.fill(limits, Double.NaN);
        side.stream().forEach(i -> {
            limits[i] = Double.isNaN(values[i]) ? fallback : values[i];
            values[i] = Double.NaN;
        });
        return limits;
    }

    private static double onlyLimit(BitSet side, double[] values) {
        double[] limits = side.stream()
                .mapToDouble(i -> values[i])
                .filter(limit -> !Double.isNaN(limit))
                .distinct()
                .limit(2)
                .toArray();
        return limits.length == 1 ? limits[0] : Double.NaN;
    }

    private boolean readElsewhere(CellReader reader, Row row) {
        if (elsewhere == null) {
            String name = header.name(position);
            int column = IntStream.range(0, header.width())
                    .filter(other -> Bound.holdsLimitsOf(header.name(other), name))
                    .findFirst()
                    .orElse(-1);
            elsewhere = new Elsewhere(column, Bound.inName(name));
        }
        return (elsewhere.column() >= 0 && reader.read(row, elsewhere.column()) == Content.NUMBER)
                || elsewhere.inName().filter(reader::readNumber).isPresent();
    }
}
