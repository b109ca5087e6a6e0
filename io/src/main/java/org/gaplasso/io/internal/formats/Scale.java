package org.gaplasso.io.internal.formats;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import org.gaplasso.spi.TableReader.Cells;
import org.jspecify.annotations.Nullable;

/** What the numbers of a column measure. Dates and times are spelled in ISO 8601. */
@FunctionalInterface
public interface Scale {
    /** Plain numbers. */
    Scale NUMBER = value -> null;

    /** Seconds since midnight, or any other span of time. */
    Scale CLOCK = seconds -> Math.abs(seconds) < 1e12 ? clock(Math.round(seconds * 1000)) : null;

    int SECONDS_IN_A_DAY = 86_400;

    /** Returns a value as text, or null if it is to stay a number, as one beyond any calendar does. */
    @Nullable
    String spell(double value);

    default void add(double value, Cells row) {
        String text = Double.isNaN(value) ? null : spell(value);
        if (text == null) {
            row.number(value);
        } else {
            row.text(text);
        }
    }

    /** Returns the scale of moments that are counted from an epoch, in units of so many seconds. */
    static Scale since(LocalDate epoch, double unit) {
        LocalDateTime start = epoch.atStartOfDay();
        return value -> Math.abs(value * unit) < 1e12
                ? moment(start.plus(Math.round(value * unit * 1000), ChronoUnit.MILLIS))
                : null;
    }

    /** Spells a moment, and at midnight only its date. */
    static String moment(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    private static String clock(long millis) {
        Duration span = Duration.ofMillis(Math.abs(millis));
        String afterHours = LocalTime.MIDNIGHT.plus(span).toString().substring(2);
        return (millis < 0 ? "-" : "") + (span.toHours() < 10 ? "0" : "") + span.toHours() + afterHours;
    }
}
