package org.gaplasso.io.internal.formats.stata;

import java.util.List;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** Stata's data files, as its {@code help dta} lays them out. */
public final class DtaFormat extends BuiltInFormat {
    public DtaFormat() {
        super(List.of("dta"), "Stata data files, from Stata 8 on.", DataSettings.ENCODING);
    }

    /** Before Stata 13 a file starts with its release, its byte order, a 1 and an unused byte. */
    @Override
    public Match match(byte[] start) {
        boolean untagged = start.length > 3
                && start[0] >= 102
                && start[0] <= 115
                && (start[1] == 1 || start[1] == 2)
                && start[2] == 1;
        return untagged ? Match.CERTAIN : signed(start, "<stata_dta>");
    }

    @Override
    public TableFormat create(Options options) {
        return context -> DtaReader.open(context, options);
    }
}
