package org.gaplasso.io.internal.formats;

import java.util.Locale;
import org.gaplasso.data.InputException;

/** The sizes past which a table is refused. All lie well above real use. */
public final class Limits {
    public static final int ROWS = 1_000_000_000;
    public static final int SHEET_ROWS = 1 << 20;
    public static final int COLUMNS = 1_000_000;
    public static final int CELL_LENGTH = 1_000_000;

    private static final long UNPACKED_FREELY = 64L << 20;
    private static final int PACKING_RATIO = 500;

    private Limits() {}

    /** Refuses an archive that swells as no table does. */
    public static void checkUnpacked(String name, long unpacked, long packed) {
        if (unpacked > UNPACKED_FREELY && unpacked / PACKING_RATIO > packed) {
            throw new InputException(name + " unpacks to over " + (UNPACKED_FREELY >> 20) + " MB and over "
                    + PACKING_RATIO + " times its size, which is the limit. If it is a real table, give it as plain"
                    + " CSV.");
        }
    }

    public static InputException cellTooLong(String place) {
        return exceeded(
                place,
                CELL_LENGTH,
                "characters in one cell",
                "Look there for a quotation mark that is never closed, or shorten the cell.");
    }

    public static InputException exceeded(String place, int limit, String what, String mend) {
        return new InputException(String.format(
                Locale.ROOT, "%s: there are over %,d %s, which is the limit. %s", place, limit, what, mend));
    }
}
