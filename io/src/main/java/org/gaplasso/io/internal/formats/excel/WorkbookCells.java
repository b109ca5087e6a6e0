package org.gaplasso.io.internal.formats.excel;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.TableReader.Cells;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's cells as a text file would: numbers unrounded, and dates and times in ISO 8601. */
final class WorkbookCells {
    /** Quoted text, escaped and padding characters, and colours, conditions and elapsed time in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+\\]");

    private static final Pattern DATE_LETTERS = Pattern.compile("[ydhs]|mmm", Pattern.CASE_INSENSITIVE);
    private static final double LAST_DATE = 2_958_466;

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private @Nullable String firstFormula;
    private boolean formulasHaveValues;

    void append(@Nullable Cell cell, Cells row) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null) {
            row.gap();
        } else if (value instanceof BigDecimal number) {
            double stored = number.doubleValue();
            if (stored >= 0 && stored < LAST_DATE && isDate(cell)) {
                row.text(date(cell.asDate(), stored));
            } else {
                row.number(stored);
            }
        } else if (value instanceof Boolean truth) {
            row.text(truth ? "TRUE" : "FALSE");
        } else if (value != null) {
            row.text(value.toString());
        } else if (cell.getType() == CellType.ERROR) {
            row.text(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"));
        } else {
            row.gap();
        }
        if (cell != null && cell.getFormula() != null) {
            firstFormula = firstFormula == null ? cell.getAddress().toString() : firstFormula;
            formulasHaveValues |= value != null && !value.toString().isEmpty();
        }
    }

    /**
     * Warns of a workbook that a program wrote and no spreadsheet has calculated. One formula without a value shows
     * nothing, since it cannot be told from one that gives empty text.
     */
    Optional<Notice> notice() {
        if (firstFormula == null || formulasHaveValues) {
            return Optional.empty();
        }
        return Optional.of(Notice.warning(
                "unsaved-formulas",
                "The formulas, the first in " + firstFormula + ", have no saved values and were read as gaps. Open the"
                        + " workbook in a spreadsheet program and save it again."));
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
