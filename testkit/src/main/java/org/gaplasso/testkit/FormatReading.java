package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaplasso.spi.FormatContext;
import org.gaplasso.spi.TableFormat;
import org.gaplasso.spi.TableReader;

/** Reads a file's bytes with a format, and spells what it gives. */
final class FormatReading implements FormatContext, TableReader.Cells {
    private final InputStream stream;
    private final Path file;
    private final List<String> cells = new ArrayList<>();

    private FormatReading(byte[] bytes, Path file) {
        this.stream = new ByteArrayInputStream(bytes);
        this.file = file;
    }

    /** Returns the declared names, if there are any, and each row, as comma-separated lines. */
    static List<String> lines(TableFormat format, byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("gaplasso-", ".tmp"), bytes);
        FormatReading reading = new FormatReading(bytes, file);
        try (TableReader reader = format.open(reading)) {
            List<String> names =
                    reader.columns().stream().map(TableReader.Column::name).toList();
            List<String> lines = new ArrayList<>(names.isEmpty() ? List.of() : List.of(String.join(",", names)));
            while (reader.next(reading)) {
                if (!names.isEmpty()) {
                    assertEquals(names.size(), reading.cells.size(), "Give every declared column a cell in each row.");
                }
                lines.add(String.join(",", reading.cells));
                reading.cells.clear();
            }
            return lines;
        } finally {
            Files.delete(file);
        }
    }

    @Override
    public String name() {
        return "sample";
    }

    @Override
    public InputStream stream() {
        return stream;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public void at(long line) {
        assertEquals(List.of(), cells, "Call at() before a row's cells.");
    }

    @Override
    public void gap() {
        cells.add("");
    }

    @Override
    public void number(double value) {
        cells.add(Double.isNaN(value) ? "" : Double.toString(value).replaceFirst("\\.0$", ""));
    }

    @Override
    public void text(String text) {
        cells.add(text);
    }

    @Override
    public void written(char[] chars, int offset, int length, boolean quoted) {
        cells.add(new String(chars, offset, length));
    }
}
