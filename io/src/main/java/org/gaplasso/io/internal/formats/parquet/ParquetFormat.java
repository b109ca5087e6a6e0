package org.gaplasso.io.internal.formats.parquet;

import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** Apache Parquet, as its specification lays it out. */
public final class ParquetFormat extends BuiltInFormat {
    public ParquetFormat() {
        super(List.of("parquet"), "Apache Parquet files.");
    }

    /** A text file may start with a column named PAR1, but not with a control character after that. */
    @Override
    public Match match(byte[] start) {
        boolean binary = IntStream.range(0, Math.min(start.length, 32))
                .anyMatch(k -> start[k] >= 0 && start[k] < ' ' && !Character.isWhitespace(start[k]));
        return binary ? signed(start, "PAR1", "PARE") : Match.NONE;
    }

    @Override
    public TableFormat create(Options options) {
        return context -> ParquetReader.open(context.file(), context.name());
    }
}
