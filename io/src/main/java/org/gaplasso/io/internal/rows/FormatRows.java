package org.gaplasso.io.internal.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.gaplasso.PluginException;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.formats.Limits;
import org.gaplasso.io.internal.formats.csv.Delimiters;
import org.gaplasso.spi.TableFormat;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** The rows that a format reads, spelled as a text file would: numbers unrounded, and gaps empty. */
final class FormatRows implements RowReader, TableReader.Cells {
    private final TableReader reader;
    private final Blame blame;
    private final Packaging content;
    private final List<TableReader.Column> columns;
    private final @Nullable Character delimiter;
    private final Row row;
    private boolean ended;

    private FormatRows(TableReader reader, Blame blame, Packaging content) {
        this.reader = reader;
        this.blame = blame;
        this.content = content;
        columns = List.copyOf(reader.columns());
        delimiter = reader.delimiter().orElse(null);
        String sheet =
                reader.sheet().map(name -> ", sheet " + SafeText.quote(name)).orElse("");
        row = new Row(content.name() + sheet + (delimiter == null ? ", row " : ", line "));
        if (columns.size() > Limits.COLUMNS) {
            throw Limits.exceeded(content.name(), Limits.COLUMNS, "columns", "Use fewer.");
        }
    }

    /** The rows close the content. */
    static RowReader open(TableFormat format, Blame blame, Packaging content) throws IOException {
        TableReader reader = null;
        try {
            reader = format.open(content);
            return new FormatRows(reader, blame, content);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            if (reader != null) {
                reader.close();
            }
            throw explain(e, blame, content.name());
        }
    }

    @Override
    public @Nullable Row next() throws IOException {
        row.clear(row.line() + 1);
        try {
            ended = ended || !reader.next(this);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw explain(e, blame, content.name());
        }
        if (ended) {
            content.checkRest();
            return null;
        }
        if (!columns.isEmpty() && row.size() != columns.size()) {
            throw blame.broken("gave " + row.size() + " cells for " + columns.size() + " columns");
        }
        return row;
    }

    @Override
    public List<TableReader.Column> columns() {
        return columns;
    }

    @Override
    public char delimiter() {
        return delimiter == null ? Delimiters.NONE : delimiter;
    }

    @Override
    public boolean hasFixedWidth() {
        return delimiter != null;
    }

    @Override
    public List<Notice> notices() {
        return blame.call(reader::notices);
    }

    @Override
    public void close() throws IOException {
        try (content) {
            reader.close();
        }
    }

    @Override
    public void at(long line) {
        row.clear(line);
    }

    @Override
    public void gap() {
        row.add("", Row.Form.QUOTED);
    }

    @Override
    public void number(double value) {
        if (Double.isNaN(value)) {
            gap();
        } else {
            row.add(CsvOutput.digits(value), Row.Form.STORED_NUMBER);
        }
    }

    @Override
    public void text(String text) {
        row.add(text, Row.Form.QUOTED);
    }

    @Override
    public void written(char[] chars, int offset, int length, boolean quoted) {
        row.add(chars, offset, offset + length, quoted ? Row.Form.QUOTED : Row.Form.BARE);
    }

    /** Readers and their libraries report damage with whatever exception they meet. */
    private static RuntimeException explain(Throwable failure, Blame blame, String name) {
        if (failure instanceof InputException || failure instanceof PluginException) {
            return (RuntimeException) failure;
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return FileProblems.unreadable(name, unchecked.getCause());
        }
        return failure instanceof LinkageError absent ? blame.unlinked(absent) : FileProblems.damaged(name, failure);
    }
}
