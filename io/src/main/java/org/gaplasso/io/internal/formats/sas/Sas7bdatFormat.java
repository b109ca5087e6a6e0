package org.gaplasso.io.internal.formats.sas;

import java.util.List;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** SAS's data sets. */
public final class Sas7bdatFormat extends BuiltInFormat {
    private static final String SIGNATURE = "\0".repeat(12) + "\u00C2\u00EA\u0081`\u00B3\u0014\u0011\u00CF";

    public Sas7bdatFormat() {
        super(List.of("sas7bdat"), "SAS data sets, compressed or not.", DataSettings.ENCODING);
    }

    @Override
    public Match match(byte[] start) {
        return signed(start, SIGNATURE);
    }

    @Override
    public TableFormat create(Options options) {
        return context -> Sas7bdatReader.open(context.file(), options);
    }
}
