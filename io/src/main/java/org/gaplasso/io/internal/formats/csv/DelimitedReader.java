package org.gaplasso.io.internal.formats.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.TextDecoder;
import org.gaplasso.io.internal.formats.Encodings;
import org.gaplasso.io.internal.formats.Limits;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or one of its kin. */
final class DelimitedReader implements TableReader {
    private static final int SAMPLE_LINES = 120;
    private static final int SAMPLE_CHARACTERS = 1 << 21;
    private static final int CHUNK = 1 << 13;
    private static final String DECLARATION = "sep=";

    private final TextDecoder decoder;
    private final String name;
    private final Handler handler = new Handler();
    private final char delimiter;
    private final Iterator<Handler> rows;
    private long linesSkipped;

    DelimitedReader(InputStream in, String name, Options settings) throws IOException {
        this.name = name;
        this.decoder = new TextDecoder(in, name, Encodings.given(settings).orElse(null));
        StringBuilder sample = new StringBuilder();
        boolean whole = extend(sample);
        String declared = settings.find(DataSettings.DELIMITER).orElse(excelDeclaration(sample));
        int headerLine =
                Math.max(settings.find(DataSettings.HEADER_ROW).orElse(1), excelDeclaration(sample) == null ? 1 : 2);
        while (linesSkipped < headerLine - 1 && !sample.isEmpty()) {
            skipLine(sample);
            whole = extend(sample);
        }
        refuseBinary(sample);
        Delimiters delimiters = new Delimiters(sample.toString(), whole);
        this.delimiter = declared == null ? delimiters.guess() : Delimiters.named(declared);
        this.rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .allowExtraCharsAfterClosingQuote(false)
                .trimWhitespacesAroundQuotes(delimiter > ' ' && delimiters.hasSpacesAroundQuotes())
                .maxBufferSize(2 * Limits.CELL_LENGTH)
                .build(handler, replay(sample))
                .iterator();
    }

    @Override
    public boolean next(Cells row) throws IOException {
        handler.row = row;
        try {
            return rows.hasNext() && rows.next() != null;
        } catch (UncheckedIOException e) {
            throw e.getCause() == null ? new IOException(e) : e.getCause();
        } catch (CsvParseException e) {
            throw explain(e);
        }
    }

    @Override
    public Optional<Character> delimiter() {
        return Optional.of(delimiter);
    }

    @Override
    public List<Notice> notices() {
        return decoder.usedWindows1252() ? List.of(Encodings.guessNotice()) : List.of();
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }

    /** Returns the delimiter that a first line such as {@code sep=;} declares. */
    private static @Nullable String excelDeclaration(StringBuilder sample) {
        int end = DECLARATION.length() + 1;
        boolean declares = sample.length() > end
                && sample.substring(0, end - 1).equalsIgnoreCase(DECLARATION)
                && isLineEnd(sample.charAt(end));
        return declares ? sample.substring(end - 1, end) : null;
    }

    /** Reads on until the sample has enough lines, and returns whether the file ended. */
    private boolean extend(StringBuilder sample) throws IOException {
        char[] chunk = new char[CHUNK];
        int lineEnds = 0;
        for (int seen = 0; lineEnds < SAMPLE_LINES && seen < SAMPLE_CHARACTERS; seen++) {
            if (seen == sample.length()) {
                int count = decoder.read(chunk);
                if (count < 0) {
                    return true;
                }
                sample.append(chunk, 0, count);
            }
            lineEnds += isLineEnd(sample.charAt(seen)) ? 1 : 0;
        }
        return false;
    }

    /** Lines above a declared header are not parsed, so a stray quotation mark in a title does no harm. */
    private void skipLine(StringBuilder sample) {
        int end = 0;
        while (end < sample.length() && !isLineEnd(sample.charAt(end))) {
            end++;
        }
        linesSkipped += end < sample.length() ? 1 : 0;
        boolean pair = end + 1 < sample.length() && sample.charAt(end) == '\r' && sample.charAt(end + 1) == '\n';
        sample.delete(0, end + (pair ? 2 : 1));
    }

    private void refuseBinary(StringBuilder sample) {
        int zero = sample.indexOf("\0");
        if (zero >= 0) {
            long line = linesSkipped + sample.substring(0, zero + 1).lines().count();
            throw new InputException(
                    name + ", line " + line + ": there is a zero byte, so the file is damaged or is not a"
                            + " table of text. Export it again as CSV or xlsx.");
        }
    }

    private Reader replay(StringBuilder sample) throws IOException {
        PushbackReader reader = new PushbackReader(decoder, sample.length() + 1);
        reader.unread(sample.toString().toCharArray());
        return reader;
    }

    private InputException explain(CsvParseException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException known) {
                return known;
            }
            if (cause instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            if (String.valueOf(cause.getMessage()).contains("buffer size")) {
                return Limits.cellTooLong(place());
            }
        }
        return new InputException(
                place() + ", field " + (handler.fields + 1) + ": a quotation mark opens the cell, but none closes it at"
                        + " its end. Close it, and write a quotation mark inside a cell as two (\"\").",
                failure);
    }

    private String place() {
        return name + ", line " + handler.line;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private final class Handler extends CsvCallbackHandler<Handler> {
        private @Nullable Cells row;
        private long line;
        private int fields;

        @Override
        protected void beginRecord(long startingLine) {
            line = linesSkipped + startingLine;
            fields = 0;
            Objects.requireNonNull(row).at(line);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            boolean padding = delimiter == ' ' && length == 0 && !quoted;
            if (!padding) {
                Objects.requireNonNull(row).written(buffer, offset, length, quoted);
                fields++;
            }
        }

        @Override
        protected Handler buildRecord() {
            return this;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return fields;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}
    }
}
