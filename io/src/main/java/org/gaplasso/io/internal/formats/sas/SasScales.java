package org.gaplasso.io.internal.formats.sas;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gaplasso.io.internal.formats.Scale;

/** Tells from a SAS display format whether a number is a date, a moment or a time. */
final class SasScales {
    private static final LocalDate EPOCH = LocalDate.of(1960, 1, 1);
    private static final Pattern MOMENT = Pattern.compile(
            "DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|([BE]|IS)8601D[NTXZ]|NLDATM.*|EURDFDT");
    private static final Pattern DATE = Pattern.compile("DATE|DAY|DOWNAME|JUL(DAY|IAN)|MON(NAME|TH|YY)|QTRR?|YEAR|YYMON"
            + "|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|WEEK(DATE|DATX|DAY|U|V|W)|WORDDAT[EX]|([BE]|IS)8601DA"
            + "|NLDATE.*|EURDF.*|MINGUO|NENGO");
    private static final Pattern TIME =
            Pattern.compile("TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|([BE]|IS)8601(TM|TX|TZ|LZ)|NLTIM(AP|E)");

    private SasScales() {}

    /** Takes a format with or without its width, as in {@code DATE9.}. */
    static Scale of(String format) {
        String name = format.toUpperCase(Locale.ROOT).replaceFirst("[0-9. ]+$", "");
        if (MOMENT.matcher(name).matches()) {
            return Scale.since(EPOCH, 1);
        }
        if (DATE.matcher(name).matches()) {
            return Scale.since(EPOCH, Scale.SECONDS_IN_A_DAY);
        }
        return TIME.matcher(name).matches() ? Scale.CLOCK : Scale.NUMBER;
    }
}
