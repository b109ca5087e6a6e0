package org.gaplasso.io.internal.table;

import java.util.Optional;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/** Gathers one number column of rows to predict. */
final class NumberInput {
    /** A block's cells. */
    record Block(double[] values, @Nullable Censoring limits) {}

    private final int position;
    private final CellReader reader;
    private final boolean essential;
    private final Optional<Feature.Range> trained;
    private final NumberCells numbers;
    private final LimitCells limits;
    private final GapCounts gaps;
    private final RangeCheck range;
    private @Nullable Cell firstStray;
    private long strays;
    private long filled;

    /** Takes whether the column is {@code essential}, so that text in it is an error and not a gap. */
    NumberInput(Feature feature, Header header, int position, CellReader reader, boolean essential, int blockRows) {
        this.position = position;
        this.reader = reader;
        this.essential = essential;
        trained = feature.range();
        numbers = new NumberCells(header.name(position), blockRows);
        limits = new LimitCells(header, position, numbers);
        gaps = new GapCounts(header.name(position), reader.missing(position));
        range = new RangeCheck(header.name(position), trained);
    }

    void add(int index, Row row) {
        Content content = reader.read(row, position);
        if (content == Content.GAP) {
            gaps.add(reader, row, position);
            return;
        }
        filled++;
        if (content == Content.NUMBER || readTruth(row)) {
            numbers.add(index, reader, row, position);
        } else if (!limits.offer(index, reader, row)) {
            if (essential) {
                throw new InputException(StrayCells.problem(numbers.name(), Cell.of(row, position)));
            }
            firstStray = strays++ == 0 ? Cell.of(row, position) : firstStray;
        }
    }

    /** Hands over the cells of the rows on {@code lines}, and starts another block. */
    Block take(long[] lines, DecimalMarks marks) {
        numbers.requireOneUnit();
        double[] values = numbers.take(lines.length, marks.isComma(numbers), gaps);
        Censoring censoring = limits.take(
                values,
                trained.map(Feature.Range::low).orElse(Double.NaN),
                trained.map(Feature.Range::high).orElse(Double.NaN));
        range.add(values, lines, numbers.unit());
        return new Block(values, censoring);
    }

    NumberCells numbers() {
        return numbers;
    }

    GapCounts gaps() {
        return gaps;
    }

    RangeCheck range() {
        return range;
    }

    boolean isEmpty() {
        return filled == 0;
    }

    /** Returns a phrase about the cells of text that were taken as gaps, if there were any. */
    Optional<String> strays() {
        return Optional.ofNullable(firstStray).map(cell -> Phrases.cells(numbers.name(), cell, strays));
    }

    /** A column that training wrote as 1 and 0 may now say yes and no. */
    private boolean readTruth(Row row) {
        return trained.filter(seen -> seen.low() == 0 && seen.high() == 1)
                .flatMap(seen -> Words.truth(row.text(position)))
                .filter(yes -> reader.readNumber(yes ? "1" : "0"))
                .isPresent();
    }
}
