package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gaplasso.io.Table.Kind;

/**
 * Recognises numbers that label rows and measure nothing. Being all different is never enough, since measurements are
 * too: the column must count the rows, or have a name that says what it is.
 */
final class Identifiers {
    /** In a shorter table, 1, 2, 3 may well be a dose. */
    private static final int FEWEST_COUNTED_ROWS = 10;

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}#]+");
    private static final Pattern IDENTIFIER = Pattern.compile(
            "(.* )?(id|uid|uuid)|id .*|seqn|subject|patient|participant"
                    + "|(subj|subject|patient|pt|participant|person|user|customer|record|sample|case|serial) ?(id|no|nr|number)");
    private static final Pattern COUNTER =
            Pattern.compile("#|no|nr|obs|case|idx|index|row ?(names?|number)?|unnamed 0");
    private static final Pattern AXIS = Pattern.compile(
            "(.* )?(t|time|trend|period|year|quarter|month|week|day|hour|minute|second|age|dose|depth|cycle)s?( .*)?");
    private static final Pattern DATE = Pattern.compile("(.* )?(date|datum|datetime|timestamp|dob|yyyymmdd)( .*)?");

    private Identifiers() {}

    /** Returns what a number column is, if it is no measurement. An unnamed column has the empty name. */
    static Optional<Kind> recognise(String name, double[] values) {
        if (!isWhole(values)) {
            return Optional.empty();
        }
        String words = words(name);
        boolean namedAsIdentifier = IDENTIFIER.matcher(words).matches();
        boolean namedAsCounter = name.isEmpty() || COUNTER.matcher(words).matches();
        boolean longEnough =
                values.length >= FEWEST_COUNTED_ROWS && !AXIS.matcher(words).matches();
        if (countsRows(values) && (namedAsIdentifier || namedAsCounter || longEnough)) {
            return Optional.of(Kind.ROW_NUMBER);
        }
        if ((namedAsIdentifier && distinct(values) > 2)
                || (namedAsCounter && isRising(values))
                || (name.isEmpty() && distinct(values) == values.length)) {
            return Optional.of(Kind.IDENTIFIER);
        }
        boolean dates = DATE.matcher(words).matches() && Arrays.stream(values).allMatch(Identifiers::isDateOrGap);
        return dates ? Optional.of(Kind.DATE) : Optional.empty();
    }

    static boolean isNamedAsOne(String name) {
        return IDENTIFIER.matcher(words(name)).matches();
    }

    /** Counts the different numbers. */
    static int distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int i = 0; i < sorted.length && !Double.isNaN(sorted[i]); i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }

    /** Returns "patient id" for PatientID, patient_id or patient.id. */
    private static String words(String name) {
        return WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    private static boolean isWhole(double[] values) {
        boolean any = false;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                if (value != Math.rint(value)) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    private static boolean countsRows(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] != values[0] + i) {
                return false;
            }
        }
        return values[0] == 0 || values[0] == 1;
    }

    private static boolean isRising(double[] values) {
        for (int i = 1; i < values.length; i++) {
            if (!(values[i] > values[i - 1])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDateOrGap(double value) {
        boolean spelled = value >= 1800_01_01 && value <= 2199_12_31 && value % 10_000 <= 12_31;
        boolean spreadsheetDays = value >= 10_000 && value <= 80_000;
        boolean unixTime = value >= 1e8;
        return Double.isNaN(value) || spelled || spreadsheetDays || unixTime;
    }
}
