package org.gaplasso.io.internal.rows;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.CsvOutput;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's cells as a text file would: numbers unrounded, and dates and times in ISO 8601. */
final class WorkbookCells {
    /** Quoted text, escaped and padding characters, and colours, conditions and elapsed time in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+\\]");

    private static final Pattern DATE_LETTERS = Pattern.compile("[ydhs]|mmm", Pattern.CASE_INSENSITIVE);
    private static final double LAST_DATE = 2_958_466;

    private final Map<String, Boolean> dateFormats = new HashMap<>();

    void append(@Nullable Cell cell, Row row) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null) {
            row.add("", Row.Form.BARE);
        } else if (value instanceof BigDecimal number) {
            double stored = number.doubleValue();
            if (stored >= 0 && stored < LAST_DATE && isDate(cell)) {
                row.add(date(cell.asDate(), stored), Row.Form.QUOTED);
            } else {
                row.add(CsvOutput.digits(stored), Row.Form.STORED_NUMBER);
            }
        } else if (value instanceof Boolean truth) {
            row.add(truth ? "TRUE" : "FALSE", Row.Form.QUOTED);
        } else if (value != null || cell.getRawValue() != null || cell.getFormula() == null) {
            Object text = value == null ? cell.getRawValue() : value;
            row.add(text == null ? "" : text.toString(), Row.Form.QUOTED);
        } else {
            throw new InputException(row.place() + ": the formula in " + cell.getAddress()
                    + " has no saved value. Open the workbook in a spreadsheet program and save it again.");
        }
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (id != null && isBuiltInDate(id)) {
            return true;
        }
        return format != null
                && dateFormats.computeIfAbsent(format, code -> DATE_LETTERS
                        .matcher(LITERALS.matcher(code).replaceAll(""))
                        .find());
    }

    /** The formats that ECMA-376 reserves for dates and times, the East Asian ones included. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    private static String date(LocalDateTime exact, double days) {
        LocalDateTime moment = exact.plus(500, ChronoUnit.MILLIS).truncatedTo(ChronoUnit.SECONDS);
        if (days < 1) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
