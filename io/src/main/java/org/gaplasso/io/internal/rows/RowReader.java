package org.gaplasso.io.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.gaplasso.data.Notice;
import org.jspecify.annotations.Nullable;

/** Every row of a file in turn, including titles, the header and empty rows. */
interface RowReader extends Closeable {
    /** Returns the next row, which is valid until the next call, or null at the end. */
    @Nullable
    Row next() throws IOException;

    /** Returns the delimiter of a text file, or {@link Delimiters#NONE}. */
    char delimiter();

    /** Returns whether a row should have as many cells as the header. A workbook stores only those with content. */
    boolean hasFixedWidth();

    /** Returns what the user should know about the rows read so far. */
    List<Notice> notices();
}
