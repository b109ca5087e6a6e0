package org.gaplasso.io.internal.formats.spss;

import java.util.List;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.BuiltInFormat;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;

/** SPSS's system files, as GNU PSPP's developer guide lays them out. */
public final class SavFormat extends BuiltInFormat {
    private static final String ENCRYPTED = "\u001C\0\0\0\0\0\0\0ENCRYPTED";

    public SavFormat() {
        super(List.of("sav", "zsav"), "SPSS data files, compressed or not.", DataSettings.ENCODING);
    }

    @Override
    public Match match(byte[] start) {
        return signed(start, "$FL2", "$FL3", ENCRYPTED);
    }

    @Override
    public TableFormat create(Options options) {
        return context -> {
            BinaryInput in = new BinaryInput(context.stream());
            if (!in.ascii(4).startsWith("$FL")) {
                throw new InputException(context.name() + " has a password. Save it again without one.");
            }
            return new SavReader(new SavDictionary(in, options), context);
        };
    }
}
