package org.gaplasso.io.internal.formats.csv;

import java.util.List;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** CSV and its kin, which have no signature. */
public final class CsvFormat extends BuiltInFormat {
    public CsvFormat() {
        super(
                List.of("csv", "tsv", "txt"),
                "Delimited text, and any file that no other format claims.",
                DataSettings.DELIMITER,
                DataSettings.ENCODING,
                DataSettings.HEADER_ROW);
    }

    @Override
    public Match match(byte[] start) {
        return Match.POSSIBLE;
    }

    @Override
    public TableFormat create(Options options) {
        return context -> new DelimitedReader(context.stream(), context.name(), options);
    }
}
