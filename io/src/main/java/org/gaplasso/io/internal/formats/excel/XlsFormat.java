package org.gaplasso.io.internal.formats.excel;

import java.util.List;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** The binary workbooks of Excel 97 to 2003. */
public final class XlsFormat extends BuiltInFormat {
    public XlsFormat() {
        super(
                List.of("xls"),
                "Workbooks of Excel 97 to 2003.",
                DataSettings.SHEET,
                DataSettings.HEADER_ROW,
                DataSettings.SKIP_ROWS);
    }

    @Override
    public Match match(byte[] start) {
        return signed(start, "\u00D0\u00CF\u0011\u00E0");
    }

    @Override
    public TableFormat create(Options options) {
        return context -> SheetReader.of(XlsWorkbook.open(context.file(), context.name()), context.name(), options);
    }
}
