package org.gaplasso.io.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.spi.Options;

/** The choice of one among the tables of a file, such as a workbook's sheets. */
public final class Choice {
    private Choice() {}

    /** Returns the position of the table that {@code --sheet} names or numbers, if it was given. */
    public static Optional<Integer> given(List<String> names, String file, Options options) {
        return options.find(DataSettings.SHEET).map(wanted -> {
            String key = Words.loose(wanted);
            return IntStream.concat(
                            IntStream.range(0, names.size()).filter(k -> key.equals(Words.loose(names.get(k)))),
                            IntStream.range(0, names.size()).filter(k -> key.equals(Integer.toString(k + 1))))
                    .findFirst()
                    .orElseThrow(() -> new InputException(file + " has no sheet " + SafeText.quote(wanted) + ". "
                            + SafeText.terminal(Suggestions.forUnknown(wanted, names))));
        });
    }

    /** Says which {@code kind} of table was taken, when the user gave none. */
    public static Notice notice(String kind, String chosen, List<String> names) {
        return Notice.info(
                "sheet",
                "Read the " + kind + " " + SafeText.quote(chosen) + ". To read another of "
                        + Suggestions.some(names.stream().map(SafeText::quote).toList(), 6) + ", give --sheet.");
    }
}
