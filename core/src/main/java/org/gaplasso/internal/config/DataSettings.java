package org.gaplasso.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.gaplasso.Configuration;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code data} section of a configuration: how to read a table. An unset option is guessed from the file. */
public final class DataSettings {
    public static final Option<String> TARGET = Option.text("target", "The column to explain.");
    public static final Option<List<String>> DROP = Option.list("drop", "Columns to leave out.");
    public static final Option<List<String>> KEEP = Option.list("keep", "Columns to use that would be left out.");
    public static final Option<List<String>> NA = Option.list("na", "More spellings or values that mean missing.");
    public static final Option<String> GROUP = Option.text("group", "A column whose rows stay in one fold.");
    public static final Option<String> WEIGHTS = Option.text("weights", "A column of row weights.");

    public static final List<Option<?>> ALL = List.of(TARGET, DROP, KEEP, NA, GROUP, WEIGHTS);

    private DataSettings() {}

    /** Returns the checked data section of {@code configuration}, without looking at the rest. */
    public static Options of(Configuration configuration) {
        List<String> problems = new ArrayList<>();
        return Draft.of(configuration, new ArrayList<>())
                .checkData(problems)
                .orElseThrow(() -> new InputException(problems));
    }
}
