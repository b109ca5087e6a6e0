package org.gaplasso.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaplasso.Configuration;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code data} section of a configuration: how to read a table. An unset option is guessed from the file. */
public final class DataSettings {
    /** The most levels that a column may have and still become indicators. */
    public static final int MOST_LEVELS = 1000;

    public static final Option<String> TARGET = Option.text("target", "The column to explain.");
    public static final Option<String> EVENT =
            Option.text("event", "The column that says whether a row's time ended in the event.");
    public static final Option<String> POSITIVE = Option.text(
            "positive",
            "The value of the target, or of the event column, that counts as the event; or several, with commas.");
    public static final Option<String> EXPOSURE =
            Option.text("exposure", "A column of the time or size that each count was taken over.");
    public static final Option<List<String>> DROP = Option.list("drop", "Columns to leave out.");
    public static final Option<List<String>> KEEP = Option.list("keep", "Columns to use that would be left out.");
    public static final Option<List<String>> NA = Option.list("na", "More spellings or values that mean missing.");
    public static final Option<List<String>> NA_IN =
            Option.list("na-in", "A spelling or value that means missing in one column. Repeatable.");
    public static final Option<Boolean> USUAL_NA =
            Option.flag("usual-na", "Whether NA, NaN, null and the like mean missing; true if unset.");
    public static final Option<String> GROUP = Option.text("group", "A column whose rows stay in one fold.");
    public static final Option<String> WEIGHTS = Option.text("weights", "A column of row weights.");
    public static final Option<List<String>> CATEGORICAL =
            Option.list("categorical", "Columns whose values are levels, even if they look like numbers.");
    public static final Option<List<String>> ORDINAL =
            Option.list("ordinal", "A column's levels from low to high, as in size=S,M,L. Repeatable.");
    public static final Option<Integer> MAX_LEVELS =
            Option.integer("max-levels", 2, MOST_LEVELS, "Text columns with more levels are left out; 50 if unset.");
    public static final Option<String> SHEET = Option.text("sheet", "A workbook's sheet, by name or number.");
    public static final Option<String> DELIMITER =
            Option.text("delimiter", "comma, semicolon, tab, pipe, space or any one character.");
    public static final Option<String> DECIMAL =
            Option.choice("decimal", List.of("point", "comma", ".", ","), "The decimal mark: point or comma.");
    public static final Option<String> ENCODING = Option.text("encoding", "The text encoding, such as windows-1250.");
    public static final Option<Integer> HEADER_ROW =
            Option.integer("header-row", 0, Integer.MAX_VALUE, "The line with the column names; 0 if there is none.");
    public static final Option<List<String>> SKIP_ROWS = Option.list(
            "skip-rows", "Lines that are no data, such as 2-3,205; 0 to keep units and footers from being guessed.");

    /** The keys that 0.1.0 refuses, so that a model which has one needs format 2. */
    public static final List<Option<?>> SINCE_FORMAT_2 = List.of(EVENT, POSITIVE, EXPOSURE, NA_IN, ORDINAL, SKIP_ROWS);

    public static final List<Option<?>> ALL = List.of(
            TARGET,
            EVENT,
            POSITIVE,
            EXPOSURE,
            DROP,
            KEEP,
            NA,
            NA_IN,
            USUAL_NA,
            GROUP,
            WEIGHTS,
            CATEGORICAL,
            ORDINAL,
            MAX_LEVELS,
            SHEET,
            DELIMITER,
            DECIMAL,
            ENCODING,
            HEADER_ROW,
            SKIP_ROWS);

    private DataSettings() {}

    /** Returns the name of the family that {@code configuration} asks for, on which the coding of the target depends. */
    public static Optional<String> family(Configuration configuration) {
        return Optional.of(Draft.of(configuration, new ArrayList<>()).family.name())
                .filter(name -> !name.isEmpty());
    }

    /** Returns the checked data section of {@code configuration}, without looking at the rest. */
    public static Options of(Configuration configuration) {
        List<String> problems = new ArrayList<>();
        return Draft.of(configuration, new ArrayList<>())
                .checkData(problems)
                .orElseThrow(() -> new InputException(problems));
    }
}
