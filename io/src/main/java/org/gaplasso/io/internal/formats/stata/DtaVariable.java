package org.gaplasso.io.internal.formats.stata;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.DeclaredGaps;
import org.gaplasso.io.internal.formats.Scale;
import org.gaplasso.spi.TableReader.Cells;

/** One variable of a Stata file, with the {@code width} of its cells in bytes. */
record DtaVariable(String name, String label, String labelSet, Storage storage, int width, Scale scale) {
    private static final LocalDate EPOCH = LocalDate.of(1960, 1, 1);
    private static final Pattern DATE_FORMAT = Pattern.compile("%-?(t[cCdwmqh]|d)");

    /** How cells are stored. The largest values of each type of number are {@code .} and then {@code .a} to {@code .z}. */
    enum Storage {
        DOUBLE(8, 0x1p1023),
        FLOAT(4, 0x1p127),
        LONG(4, 2_147_483_621),
        INT(2, 32_741),
        BYTE(1, 101),
        STRING(0, 0),
        LONG_STRING(8, 0),
        /** A variable of another frame, which has no cells here. */
        ALIAS(0, 0);

        private final int width;
        private final double missing;

        Storage(int width, double missing) {
            this.width = width;
            this.missing = missing;
        }

        static Storage of(int type, boolean tagged) {
            if (type >= 1 && type <= (tagged ? 2045 : 244)) {
                return STRING;
            }
            return switch (type) {
                case 251, 65_530 -> BYTE;
                case 252, 65_529 -> INT;
                case 253, 65_528 -> LONG;
                case 254, 65_527 -> FLOAT;
                case 255, 65_526 -> DOUBLE;
                case 32_768 -> LONG_STRING;
                case 65_525 -> ALIAS;
                default -> throw new Damage("variable type");
            };
        }

        /** A string's type is its width. */
        int width(int type) {
            return this == STRING ? type : width;
        }
    }

    /** Returns the scale that a display format shows. A week, month, quarter or half-year is its first day. */
    static Scale scale(String format) {
        Matcher date = DATE_FORMAT.matcher(format);
        return switch (date.lookingAt() ? date.group(1) : "") {
            case "tc", "tC" -> Scale.since(EPOCH, 1e-3);
            case "td", "d" -> Scale.since(EPOCH, Scale.SECONDS_IN_A_DAY);
            case "tw" ->
                periods(weeks -> EPOCH.plusYears(Math.floorDiv(weeks, 52)).plusWeeks(Math.floorMod(weeks, 52)));
            case "tm" -> periods(EPOCH::plusMonths);
            case "tq" -> periods(quarters -> EPOCH.plusMonths(3L * quarters));
            case "th" -> periods(halves -> EPOCH.plusMonths(6L * halves));
            default -> Scale.NUMBER;
        };
    }

    /** Adds the number at {@code offset} in a record to the row. */
    void addNumber(ByteBuffer record, int offset, DeclaredGaps gaps, Cells row) {
        double value =
                switch (storage) {
                    case BYTE -> record.get(offset);
                    case INT -> record.getShort(offset);
                    case LONG -> record.getInt(offset);
                    case FLOAT -> record.getFloat(offset);
                    default -> record.getDouble(offset);
                };
        if (value > storage.missing) {
            gaps.add(name, row);
        } else {
            scale.add(value == storage.missing ? Double.NaN : value, row);
        }
    }

    private static Scale periods(IntFunction<LocalDate> start) {
        return count ->
                Math.abs(count) < 1e6 ? start.apply((int) Math.floor(count)).toString() : null;
    }
}
