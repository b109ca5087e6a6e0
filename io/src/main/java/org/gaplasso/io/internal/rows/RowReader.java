package org.gaplasso.io.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** Every row of a file in turn, including titles, the header and empty rows. */
interface RowReader extends Closeable {
    /** Returns the next row, which is valid until the next call, or null at the end. */
    @Nullable
    Row next() throws IOException;

    /** Returns the columns of a file that declares them, and whose every row is therefore data; otherwise none. */
    default List<TableReader.Column> columns() {
        return List.of();
    }

    /** Returns the delimiter of a text file, or a character that no cell holds. */
    char delimiter();

    /** Returns whether a row should have as many cells as the header. A workbook stores only those with content. */
    boolean hasFixedWidth();

    /** Returns what the user should know about the rows read so far. */
    List<Notice> notices();
}
