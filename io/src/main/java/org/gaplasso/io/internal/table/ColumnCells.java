package org.gaplasso.io.internal.table;

import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Row;

/** Sorts the cells of one column by what they hold, before it is known what the column is. */
final class ColumnCells {
    final int position;
    final NumberCells numbers;
    final TextCells texts;
    final LimitCells limits;
    /** The censored cells as they are written, in case "&lt;18" turns out to be a level. */
    final TextCells limitTexts;

    final GapCounts gaps;

    private final CellReader reader;
    private final boolean labels;

    ColumnCells(Header header, int position, Roles roles, CellReader reader, int expectedRows) {
        this.position = position;
        this.reader = reader;
        this.labels = roles.holdsLabels(position);
        int mostTexts = roles.of(position) == Kind.GROUP ? Integer.MAX_VALUE : DataSettings.MOST_LEVELS;
        numbers = new NumberCells(header.name(position), expectedRows);
        texts = new TextCells(expectedRows, mostTexts);
        limits = new LimitCells(header, position, numbers);
        limitTexts = new TextCells(expectedRows, Integer.MAX_VALUE);
        gaps = new GapCounts(header.name(position), reader.missing(position));
    }

    void add(int index, Row row) {
        if (row.isEmpty(position)) {
            return;
        }
        Content content = reader.read(row, position);
        if (content == Content.GAP) {
            gaps.add(reader, row, position);
        } else if (content == Content.NUMBER && !labels) {
            numbers.add(index, reader, row, position);
        } else {
            (!labels && limits.offer(index, reader, row) ? limitTexts : texts).add(index, row, position);
        }
    }

    String name() {
        return numbers.name();
    }

    /** Returns how many cells are plain numbers. */
    int measured() {
        return numbers.count() - limits.stated();
    }

    boolean isEmpty() {
        return measured() + texts.count() + limitTexts.count() == 0;
    }

    /** Hands over the numbers of the first {@code rows} rows. */
    Amounts amounts(int rows, boolean decimalComma) {
        return Amounts.of(numbers.take(rows, decimalComma, gaps), numbers, limits);
    }
}
