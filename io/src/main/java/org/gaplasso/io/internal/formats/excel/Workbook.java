package org.gaplasso.io.internal.formats.excel;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the two formats of workbook have in common. */
interface Workbook extends Closeable {
    record Sheet(String name, boolean visible) {}

    /** Cells that show as one, in {@code column} and to its right, from row {@code first} to row {@code last}. */
    record Merge(int column, int first, int last) {}

    /** What a sheet says about its cells apart from their values. Columns count from 0 and rows from 1. */
    record Look(List<Merge> merges, BitSet hiddenColumns) {
        Look() {
            this(new ArrayList<>(), new BitSet());
        }
    }

    /** The rows that a sheet stores, in rising order. */
    @FunctionalInterface
    interface Rows {
        @Nullable
        SheetRow next() throws IOException;
    }

    /** Returns the sheets that hold cells, in the order of their tabs. */
    List<Sheet> sheets();

    /** Starts on a sheet's rows, which need no closing. */
    Rows rows(int sheet) throws IOException;

    Look look(int sheet) throws IOException;

    @Override
    default void close() throws IOException {}
}
