package org.gaplasso.io.internal.formats.sas;

import java.util.List;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** SAS's transport files of versions 5 and 8, as its technical paper TS-140 lays them out. */
public final class XptFormat extends BuiltInFormat {
    public XptFormat() {
        super(List.of("xpt"), "SAS transport files, versions 5 and 8.", DataSettings.ENCODING, DataSettings.SHEET);
    }

    @Override
    public Match match(byte[] start) {
        return signed(start, XptMember.HEADER + "LIB", XptMember.CPORT);
    }

    @Override
    public TableFormat create(Options options) {
        return context -> XptReader.open(context, options);
    }
}
