package org.gaplasso.io.internal.formats.sas;

import com.epam.parso.ColumnFormat;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.DeclaredGaps;
import org.gaplasso.io.internal.formats.Scale;
import org.gaplasso.io.internal.formats.Texts;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** The rows of a SAS data set. Parso only logs damage and reads on, so every count is checked here. */
final class Sas7bdatReader implements TableReader {
    /** Parso rounds a plain number within 1e-14 of a whole one, such as a small p-value, but hands a moment over as it is. */
    private static final ColumnFormat UNROUNDED = new ColumnFormat("DATETIME");

    private final InputStream stream;
    private final SasFileReader parser;
    private final SasFileProperties file;
    private final Texts texts;
    private final List<Column> columns = new ArrayList<>();
    private final List<Scale> scales = new ArrayList<>();
    private final DeclaredGaps gaps = new DeclaredGaps();
    private long passed;
    private long given;

    private Sas7bdatReader(InputStream stream, long size, Options options) {
        this.stream = stream;
        // This encoding keeps every byte, for Texts to decode.
        parser = new SasFileReaderImpl(stream, StandardCharsets.ISO_8859_1.name(), OutputDateType.SAS_VALUE);
        file = parser.getSasFileProperties();
        texts = new Texts(options, Objects.requireNonNullElse(file.getEncoding(), ""));
        Damage.unless(file.getRowCount() >= 0 && file.getRowCount() < size, "rows");
        Damage.unless(file.getRowLength() > 0 && file.getRowLength() < size, "row length");
        Damage.unless(
                file.getColumnsCount() > 0
                        && file.getColumnsCount() == parser.getColumns().size(),
                "columns");
        for (var column : parser.getColumns()) {
            Damage.unless(column.getLength() > 0 && column.getLength() <= file.getRowLength(), "column length");
            columns.add(new Column(decode(column.getName()), decode(column.getLabel()), Map.of()));
            scales.add(SasScales.of(column.getFormat().getName()));
            column.setFormat(UNROUNDED);
        }
    }

    static TableReader open(Path path, Options options) throws IOException {
        InputStream stream = new BufferedInputStream(Files.newInputStream(path));
        try {
            return new Sas7bdatReader(new SasPages(stream, Files.size(path)), Files.size(path), options);
        } catch (IOException | RuntimeException e) {
            stream.close();
            throw e;
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next(Cells row) {
        Object[] cells = nextCells();
        if (cells == null) {
            return false;
        }
        for (int k = 0; k < cells.length; k++) {
            if (cells[k] instanceof Double number) {
                add(number, k, row);
            } else if (cells[k] instanceof Integer leadingBytes) {
                // Parso takes a number of two bytes, which mainframes allow, for an integer.
                add(Double.longBitsToDouble((long) leadingBytes << 48), k, row);
            } else {
                row.text(cells[k] == null ? "" : decode(cells[k].toString()));
            }
        }
        return true;
    }

    @Override
    public List<Notice> notices() {
        return Stream.concat(texts.notices().stream(), gaps.notices().stream()).toList();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    /** Parso gives null for a deleted row, as for one that it cannot find. A compressed file does not keep them. */
    private Object @Nullable [] nextCells() {
        long live = file.getRowCount() - file.getDeletedRowCount();
        try {
            while (passed < file.getRowCount() && !(file.isCompressed() && given == live)) {
                passed++;
                Object[] cells = parser.readNext();
                if (cells != null) {
                    given++;
                    return cells;
                }
            }
        } catch (IOException e) {
            throw new Damage(e);
        }
        Damage.unless(given == live || given == file.getRowCount(), "rows");
        return null;
    }

    /** A missing value is a NaN whose sixth byte tells {@code .} from {@code .A} to {@code .Z} and {@code ._}. */
    private void add(double value, int column, Cells row) {
        long tag = ~(Double.doubleToRawLongBits(value) >> 40) & 0xFF;
        boolean tagged = tag == 0 || (tag >= 2 && tag < 28) || (tag >= 'A' && tag <= '_');
        if (Double.isNaN(value) && tagged) {
            gaps.add(columns.get(column).name(), row);
        } else {
            scales.get(column).add(value, row);
        }
    }

    private String decode(String bytes) {
        return texts.decode(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }
}
