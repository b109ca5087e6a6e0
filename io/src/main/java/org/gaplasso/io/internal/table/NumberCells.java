package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the numbers of one column and notes how they are written. A cell such as 1,234 is held as a decimal and
 * remembered, so that the last row can still decide what the first one means.
 */
final class NumberCells {
    /** Months and hours are padded to two digits, and are amounts all the same. */
    private static final int SHORTEST_CODE = 3;

    private static final int FEWEST_CODES = 8;

    private final String name;
    private final int expectedRows;
    private final Map<Shape, Cell> firstOfShape = new EnumMap<>(Shape.class);
    private final BitSet pointOrThousands = new BitSet(0);
    private final BitSet commaOrThousands = new BitSet(0);
    private double[] values = {};
    private int count;
    /** The length that all cells have; 0 before the first, and negative once they differ. */
    private int width;

    private boolean padded;
    private Shape lastShape = Shape.NOT_A_NUMBER;
    private char unit = NumberScanner.NO_UNIT;
    private @Nullable Cell firstWithUnit;
    private @Nullable Cell firstWithOtherUnit;
    private @Nullable Cell firstWithoutUnit;

    NumberCells(String name, int expectedRows) {
        this.name = name;
        this.expectedRows = expectedRows;
    }

    /** Stores at {@code index} the number that {@code reader} has just read from {@code row}. */
    void add(int index, CellReader reader, Row row, int column) {
        if (index >= values.length) {
            resize(Math.max(expectedRows > index ? expectedRows : 16, index + index / 2 + 1));
        }
        NumberScanner number = reader.number();
        Shape shape = reader.shape();
        values[index] = number.value();
        count++;
        if (shape != lastShape && !firstOfShape.containsKey(shape)) {
            firstOfShape.put(shape, Cell.of(row, column));
        }
        lastShape = shape;
        if (width >= 0) {
            noteWidth(row, column);
        }
        if (reader.isAmbiguous()) {
            (shape == Shape.POINT_OR_THOUSANDS ? pointOrThousands : commaOrThousands).set(index);
        }
        if (number.unit() != NumberScanner.NO_UNIT || firstWithoutUnit == null) {
            noteUnit(number, row, column);
        }
    }

    String name() {
        return name;
    }

    /** Returns how many numbers have been added. */
    int count() {
        return count;
    }

    Optional<Cell> first(Shape shape) {
        return Optional.ofNullable(firstOfShape.get(shape));
    }

    boolean isInPercent() {
        return unit == NumberScanner.PERCENT;
    }

    /** Returns the cells' percent or currency sign, or {@link NumberScanner#NO_UNIT}. */
    char unit() {
        return unit;
    }

    /** Returns the number of digits of the cells, if leading zeros give them all the same; else 0. */
    int paddedWidth() {
        return padded && width >= SHORTEST_CODE && count >= FEWEST_CODES ? width : 0;
    }

    /** Returns the likeliest value of a cell before the decimal mark is settled; NaN if it is no number. */
    double peek(int index) {
        if (index >= values.length) {
            return Double.NaN;
        }
        BitSet thousands = firstOfShape.containsKey(Shape.COMMA) ? pointOrThousands : commaOrThousands;
        return thousands.get(index) ? NumberScanner.asThousands(values[index]) : values[index];
    }

    /** Refuses cells whose units leave their values in doubt. */
    void requireOneUnit() {
        Cell other = firstWithOtherUnit == null && isInPercent() ? firstWithoutUnit : firstWithOtherUnit;
        if (firstWithUnit != null && other != null) {
            throw new InputException(other.in(name) + " is not in the same unit as " + firstWithUnit.withLine()
                    + ". Write the whole column in one unit.");
        }
    }

    /** Hands over the first {@code rows} values, read with the given decimal mark, and starts again from index zero. */
    double[] take(int rows, boolean decimalComma, GapCounts gaps) {
        if (values.length != rows) {
            resize(rows);
        }
        double[] taken = values;
        settle(taken, pointOrThousands, decimalComma, gaps);
        settle(taken, commaOrThousands, !decimalComma, gaps);
        values = new double[0];
        return taken;
    }

    private static void settle(double[] taken, BitSet ambiguous, boolean thousands, GapCounts gaps) {
        for (int i = ambiguous.nextSetBit(0); i >= 0; i = ambiguous.nextSetBit(i + 1)) {
            taken[i] = gaps.screen(thousands ? NumberScanner.asThousands(taken[i]) : taken[i]);
        }
        ambiguous.clear();
    }

    private void noteWidth(Row row, int column) {
        int length = row.end(column) - row.start(column);
        width = lastShape == Shape.PLAIN && (width == 0 || width == length) ? length : -1;
        padded |= row.chars()[row.start(column)] == '0';
    }

    private void noteUnit(NumberScanner number, Row row, int column) {
        if (number.unit() == NumberScanner.NO_UNIT) {
            // Zero is zero in any unit, and a workbook stores 12% as 0.12.
            if (number.value() != 0 && row.form(column) != Row.Form.STORED_NUMBER) {
                firstWithoutUnit = Cell.of(row, column);
            }
        } else if (firstWithUnit == null) {
            unit = number.unit();
            firstWithUnit = Cell.of(row, column);
        } else if (number.unit() != unit && firstWithOtherUnit == null) {
            firstWithOtherUnit = Cell.of(row, column);
        }
    }

    private void resize(int length) {
        int before = Math.min(values.length, length);
        values = Arrays.copyOf(values, length);
        Arrays.fill(values, before, length, Double.NaN);
    }
}
