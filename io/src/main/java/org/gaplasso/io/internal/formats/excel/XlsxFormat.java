package org.gaplasso.io.internal.formats.excel;

import java.util.List;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** Office Open XML workbooks, transitional or strict. */
public final class XlsxFormat extends BuiltInFormat {
    public XlsxFormat() {
        super(
                List.of("xlsx", "xlsm"),
                "Excel workbooks.",
                DataSettings.SHEET,
                DataSettings.HEADER_ROW,
                DataSettings.SKIP_ROWS);
    }

    @Override
    public Match match(byte[] start) {
        return signed(start, "PK\3\4");
    }

    @Override
    public TableFormat create(Options options) {
        return context -> SheetReader.of(XlsxWorkbook.open(context.file(), context.name()), context.name(), options);
    }
}
