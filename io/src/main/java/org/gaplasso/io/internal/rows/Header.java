package org.gaplasso.io.internal.rows;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;

/** The names of a table's columns, and the way from a name that the user gives to its column. */
public final class Header {
    static final int SEVERAL = -1;

    /** A column and what the user said about it. */
    public record Assignment(int column, String value) {}

    private final String file;
    private final List<String> written;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();
    private final Map<String, Integer> aliases = new HashMap<>();
    private final int linesBeforeData;

    /**
     * Takes the names as {@code written}, empty for an unnamed column, at {@code place} in {@code file}.
     *
     * @param aliases other names for columns; {@link #SEVERAL} for one that fits more than one
     */
    Header(String file, String place, List<String> written, Map<String, Integer> aliases, int linesBeforeData) {
        aliases.forEach((alias, column) -> {
            if (column != SEVERAL) {
                this.aliases.put(Words.loose(alias), column);
            }
        });
        this.file = file;
        this.written = written;
        this.linesBeforeData = linesBeforeData;
        for (int column = 0; column < written.size(); column++) {
            String name = isUnnamed(column) ? standIn(column) : Words.tidy(written.get(column));
            Integer earlier = exact.put(name, column);
            if (earlier != null) {
                throw new InputException(place + ": columns " + (earlier + 1) + " and " + (column + 1)
                        + " are both named " + quote(name) + ". Rename one, or if the names are on another line,"
                        + " give --header-row.");
            }
            names.add(name);
        }
    }

    /** Returns the header of a table that is no file. */
    public static Header of(String table, List<String> names) {
        return new Header(table, table, names, Map.of(), 0);
    }

    /** Returns the name for a column that the file does not name. */
    static String standIn(int column) {
        return "column" + (column + 1);
    }

    public int width() {
        return names.size();
    }

    public String name(int column) {
        return names.get(column);
    }

    /** Returns a column's name as the file has it. */
    public String written(int column) {
        return written.get(column);
    }

    public boolean isUnnamed(int column) {
        return written.get(column).isEmpty();
    }

    /** Finds the column with this name, or else the only one that differs from it just in letter case and spaces. */
    public OptionalInt find(String name) {
        Integer column = exact.get(name);
        if (column == null) {
            column = exact.get(Words.tidy(name.strip()));
        }
        if (column == null) {
            column = looseNames().get(Words.loose(name));
        }
        if (column == null) {
            column = aliases.get(Words.loose(name));
        }
        if (column != null && column == SEVERAL) {
            throw new InputException(file + " has several columns that differ from " + quote(name)
                    + " only in letter case. Spell the name exactly.");
        }
        return column == null ? OptionalInt.empty() : OptionalInt.of(column);
    }

    /** Returns the message for a name that {@link #find} does not know, which the user gave with {@code flag}. */
    public String unknown(String name, String flag) {
        return file + " has no column " + quote(name) + " for " + flag + ". "
                + SafeText.terminal(Suggestions.forUnknown(name, shortNames()));
    }

    /** Returns the column that the user named with {@code flag}. */
    public int require(String name, String flag) {
        return find(name).orElseThrow(() -> new InputException(unknown(name, flag)));
    }

    /** Splits COL=VALUE at the first equals sign that follows a column's name. */
    public Optional<Assignment> assignment(String item) {
        for (int sign = item.indexOf('='); sign >= 0; sign = item.indexOf('=', sign + 1)) {
            OptionalInt column = find(item.substring(0, sign));
            if (column.isPresent()) {
                return Optional.of(new Assignment(column.getAsInt(), item.substring(sign + 1)));
            }
        }
        return Optional.empty();
    }

    /** Returns the message for an item of {@code flag} that is no {@link #assignment}, and should look like {@code form}. */
    public String unassigned(String item, String flag, String form) {
        int sign = item.indexOf('=');
        return sign > 0
                ? unknown(item.substring(0, sign), flag)
                : quote(item) + " will not do for " + flag + ". Write " + form + ", and repeat the flag for more.";
    }

    /** Returns the number of lines with content above the data. */
    int linesBeforeData() {
        return linesBeforeData;
    }

    private List<String> shortNames() {
        return names.stream()
                .map(name -> name.length() > 100 ? name.substring(0, 100) + "..." : name)
                .toList();
    }

    private synchronized Map<String, Integer> looseNames() {
        if (loose.isEmpty()) {
            for (int column = 0; column < names.size(); column++) {
                loose.merge(Words.loose(names.get(column)), column, (one, other) -> SEVERAL);
            }
        }
        return loose;
    }
}
