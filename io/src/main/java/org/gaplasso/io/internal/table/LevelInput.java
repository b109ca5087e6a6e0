package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.Optional;
import org.gaplasso.data.Feature;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.CellReader.Content;
import org.gaplasso.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/** Gathers one category column of rows to predict, matching each cell to a level that the model was trained with. */
final class LevelInput {
    private final int position;
    private final CellReader reader;
    private final LevelNames levels;
    private final GapCounts gaps;
    private final int[] codes;
    private @Nullable Cell firstUnseen;
    private long unseen;
    private long filled;

    LevelInput(Feature any, int position, CellReader reader, int blockRows) {
        this.position = position;
        this.reader = reader;
        levels = new LevelNames(any.levels());
        gaps = new GapCounts(any.column(), reader.missing(position));
        codes = new int[blockRows];
        clear();
    }

    void add(int index, Row row) {
        // What looks like a tagged gap may have been a level in training.
        if (reader.read(row, position) == Content.GAP
                && (reader.gap() != CellReader.Gap.REASON || levels.find(row.text(position)) == LevelNames.UNKNOWN)) {
            gaps.add(reader, row, position);
            return;
        }
        filled++;
        codes[index] = levels.find(row.text(position));
        if (codes[index] == LevelNames.UNKNOWN && unseen++ == 0) {
            firstUnseen = Cell.of(row, position);
        }
    }

    /** Returns the first {@code rows} cells of one of the column's features. An unseen level is a gap. */
    double[] cells(Feature feature, int rows) {
        boolean ordinal = feature.isOrdinal();
        int level = feature.level().map(levels::find).orElse(LevelNames.UNKNOWN);
        double[] cells = new double[rows];
        for (int i = 0; i < rows; i++) {
            cells[i] = codes[i] == LevelNames.UNKNOWN ? Double.NaN : ordinal ? codes[i] + 1 : codes[i] == level ? 1 : 0;
        }
        return cells;
    }

    void clear() {
        Arrays.fill(codes, LevelNames.UNKNOWN);
    }

    boolean isEmpty() {
        return filled == 0;
    }

    GapCounts gaps() {
        return gaps;
    }

    /** Returns a phrase about the cells that matched no level, if there were any. */
    Optional<String> unseen() {
        return Optional.ofNullable(firstUnseen).map(cell -> Phrases.cells(gaps.column(), cell, unseen));
    }
}
