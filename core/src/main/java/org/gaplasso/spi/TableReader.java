package org.gaplasso.spi;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Notice;

/**
 * The rows of one file, for one thread. A file that declares its {@link #columns()} gives only rows of data, each with
 * a cell for every column. Any other gives a grid, titles and header included, whose layout gaplasso works out.
 */
@Unsettled
public interface TableReader extends Closeable {
    /**
     * Adds the next row's cells to {@code row}, from left to right. A file that ends too soon must throw, never return
     * false.
     *
     * @return false, with nothing added, if there are no more rows
     */
    boolean next(Cells row) throws IOException;

    /** Returns the columns that the file declares; none for a grid. */
    default List<Column> columns() {
        return List.of();
    }

    /** Returns the delimiter of a text file. Its rows must be of one length, which a sheet's need not be. */
    default Optional<Character> delimiter() {
        return Optional.empty();
    }

    /** Returns the name of the sheet that is being read, if the file has several. */
    default Optional<String> sheet() {
        return Optional.empty();
    }

    /** Returns what the user should know about the rows read so far. */
    default List<Notice> notices() {
        return List.of();
    }

    /** Does nothing. */
    @Override
    default void close() throws IOException {}

    /**
     * A column that a file declares.
     *
     * @param name its name
     * @param label what it means in words, or empty
     * @param valueLabels the names of its codes, each code a {@link Double} or a {@link String}. If every value in the
     *     column has one, they become its levels.
     */
    record Column(String name, String label, Map<?, String> valueLabels) {
        /** Copies the labels. */
        public Column {
            valueLabels = Map.copyOf(valueLabels);
        }

        /** Returns a column without labels. */
        public static Column named(String name) {
            return new Column(name, "", Map.of());
        }
    }

    /** Takes the cells of one row. */
    interface Cells {
        /** Gives the row its line or number in messages, before any cell. Otherwise it follows the previous row's. */
        void at(long line);

        /** Adds a cell that is empty, or that the file declares missing. */
        void gap();

        /** Adds a number; NaN is a gap. */
        void number(double value);

        /** Adds text. Give dates and times in ISO 8601, and truth values as TRUE and FALSE. */
        void text(String text);

        /** Adds a cell as a text file spells it, without its quotation marks. The characters are copied. */
        void written(char[] chars, int offset, int length, boolean quoted);
    }
}
