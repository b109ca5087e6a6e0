package org.gaplasso.io.internal.formats.excel;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaplasso.io.internal.formats.Scale;

/** A workbook's number formats, which alone tell a date from a number. */
final class Styles {
    /** Quoted text, escaped and padding characters, and colours, conditions and elapsed time in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+\\]");

    private static final Pattern DATE_LETTERS = Pattern.compile("[ydhs]|mmm", Pattern.CASE_INSENSITIVE);
    private static final double LAST_DATE = 2_958_466;
    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private final Map<Integer, Boolean> ownFormats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;

    void countFrom1904(boolean on) {
        from1904 = on;
    }

    void addFormat(int id, String code) {
        ownFormats.put(
                id, DATE_LETTERS.matcher(LITERALS.matcher(code).replaceAll("")).find());
    }

    void addStyle(int format) {
        formatOfStyle.add(format);
    }

    /** Returns a stored number as a Double, or in ISO 8601 if its style shows a date or a time. */
    Object cell(double value, int style) {
        int format = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        boolean date = ownFormats.getOrDefault(format, isBuiltInDate(format));
        if (!date || !(value >= 0 && value < LAST_DATE)) {
            return value;
        }
        LocalDate epoch =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime moment = epoch.atStartOfDay().plusSeconds(Math.round(value * Scale.SECONDS_IN_A_DAY));
        return value < 1 ? moment.toLocalTime().toString() : Scale.moment(moment);
    }

    /** The formats that ECMA-376 reserves for dates and times, the East Asian ones included. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }
}
