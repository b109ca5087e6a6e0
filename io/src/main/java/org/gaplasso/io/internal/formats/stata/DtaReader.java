package org.gaplasso.io.internal.formats.stata;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.DeclaredGaps;
import org.gaplasso.spi.FormatContext;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;

/** The rows of a Stata file. */
final class DtaReader implements TableReader {
    private final DtaDictionary dictionary;
    private final InputStream stream;
    private final BinaryInput in;
    private final DeclaredGaps gaps = new DeclaredGaps();
    private long read;

    private DtaReader(DtaDictionary dictionary, InputStream stream) {
        this.dictionary = dictionary;
        this.stream = stream;
        this.in = new BinaryInput(stream);
    }

    static TableReader open(FormatContext context, Options options) throws IOException {
        DtaDictionary dictionary;
        try (InputStream whole = stream(context)) {
            dictionary = new DtaDictionary(new BinaryInput(whole), context.name(), options);
        }
        return new DtaReader(dictionary, stream(context));
    }

    @Override
    public List<Column> columns() {
        return dictionary.variables().stream()
                .map(variable -> new Column(variable.name(), variable.label(), dictionary.valueLabels(variable)))
                .toList();
    }

    @Override
    public boolean next(Cells row) throws IOException {
        if (read == dictionary.rows()) {
            return false;
        }
        if (read++ == 0) {
            dictionary.goToRows(in);
        }
        ByteBuffer record = in.buffer(dictionary.rowBytes());
        int offset = 0;
        for (DtaVariable variable : dictionary.variables()) {
            switch (variable.storage()) {
                case STRING -> row.text(dictionary.texts().decode(record, offset, variable.width()));
                case LONG_STRING -> row.text(dictionary.longString(record, offset));
                default -> variable.addNumber(record, offset, gaps, row);
            }
            offset += variable.width();
        }
        return true;
    }

    @Override
    public List<Notice> notices() {
        return Stream.of(dictionary.texts().notices(), dictionary.notices(), gaps.notices())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private static InputStream stream(FormatContext context) throws IOException {
        return new BufferedInputStream(Files.newInputStream(context.file()), 1 << 16);
    }
}
