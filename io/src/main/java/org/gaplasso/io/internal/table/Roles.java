package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.rows.Labels;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/** What the user has said about single columns. Every wrong name is reported at once, before any row is read. */
final class Roles {
    private final Header header;
    private final Options settings;
    private final List<String> problems = new ArrayList<>();
    private final Map<Integer, Kind> roles = new HashMap<>();
    private final Map<Integer, String> flags = new HashMap<>();
    private final Map<Integer, List<String>> scales = new HashMap<>();
    private final Set<Integer> kept;
    private final Set<Integer> categorical;
    private IntPredicate labelled = column -> false;

    Roles(Header header, Options settings) {
        this.header = header;
        this.settings = settings;
        assign(DataSettings.TARGET, Kind.TARGET);
        assign(DataSettings.EVENT, Kind.EVENT);
        assign(DataSettings.EXPOSURE, Kind.EXPOSURE);
        assign(DataSettings.WEIGHTS, Kind.WEIGHTS);
        assign(DataSettings.GROUP, Kind.GROUP);
        kept = columns(DataSettings.KEEP);
        categorical = columns(DataSettings.CATEGORICAL);
        for (int column : columns(DataSettings.DROP)) {
            // The other roles are no features anyway, so dropping them as well changes nothing.
            if (kept.contains(column) || roles.get(column) == Kind.TARGET) {
                conflict(column, flags.getOrDefault(column, "--keep"), "--drop");
            }
            roles.putIfAbsent(column, Kind.DROPPED);
        }
        readScales();
        for (String item : settings.find(DataSettings.NA_IN).orElse(List.of())) {
            if (header.assignment(item).isEmpty()) {
                problems.add(header.unassigned(item, "--na-in", "COL=TOKEN"));
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** Returns what a column with one of the user's roles is, in a few words. */
    static String describe(Kind role) {
        return switch (role) {
            case TARGET -> "the response";
            case EVENT -> "whether the time ended in the event";
            case EXPOSURE -> "the exposure";
            default -> "the rows' weights";
        };
    }

    /** Returns the part that the user gave a column, if any. */
    @Nullable
    Kind of(int column) {
        return roles.get(column);
    }

    /** Returns whether the user wants the column used, whatever it looks like. */
    boolean isWanted(int column) {
        return kept.contains(column) || categorical.contains(column) || scales.containsKey(column);
    }

    boolean isKept(int column) {
        return kept.contains(column);
    }

    /** Takes note of the columns that are read by their file's value labels. */
    void label(Labels labels) {
        labelled = labels::areUsedFor;
    }

    boolean isLabelled(int column) {
        return labelled.test(column);
    }

    boolean isCategorical(int column) {
        return categorical.contains(column);
    }

    /** Returns the user's levels for the column from low to high, split at every comma. */
    Optional<List<String>> scale(int column) {
        return Optional.ofNullable(scales.get(column));
    }

    /** Returns whether the column's numbers are labels and not amounts. */
    boolean holdsLabels(int column) {
        return of(column) == Kind.GROUP
                || scales.containsKey(column)
                || isLabelled(column)
                || (categorical.contains(column) && of(column) == null);
    }

    /** A configuration splits COL=a,b,c into a list, so an item that names no column goes on with the last. */
    private void readScales() {
        List<String> scale = null;
        for (String item : settings.find(DataSettings.ORDINAL).orElse(List.of())) {
            Optional<Header.Assignment> given = header.assignment(item);
            if (given.isPresent()) {
                scale = new ArrayList<>();
                scales.put(given.get().column(), scale);
                if (categorical.contains(given.get().column())) {
                    conflict(given.get().column(), "--categorical", "--ordinal");
                }
            } else if (scale == null || item.matches("(?s)[^<>]+=.*,.*")) {
                problems.add(header.unassigned(item, "--ordinal", "COL=low,...,high"));
                return;
            }
            Arrays.stream(given.map(Header.Assignment::value).orElse(item).split(",", -1))
                    .map(String::strip)
                    .filter(level -> !level.isEmpty())
                    .forEach(scale::add);
        }
    }

    private void assign(Option<String> option, Kind role) {
        String name = settings.find(option).orElse(null);
        OptionalInt found = name == null ? OptionalInt.empty() : find(name, option);
        if (found.isPresent()) {
            String earlier = flags.put(found.getAsInt(), flag(option));
            if (earlier != null) {
                conflict(found.getAsInt(), earlier, flag(option));
            }
            roles.put(found.getAsInt(), role);
        }
    }

    private Set<Integer> columns(Option<List<String>> option) {
        Set<Integer> columns = new HashSet<>();
        List<String> pieces = settings.find(option).orElse(List.of());
        boolean whole = pieces.stream().allMatch(name -> header.find(name).isPresent());
        for (String name :
                whole ? pieces : Pieces.rejoin(pieces, name -> header.find(name).isPresent())) {
            find(name, option).ifPresent(columns::add);
        }
        return columns;
    }

    private OptionalInt find(String name, Option<?> option) {
        OptionalInt found = header.find(name);
        if (found.isEmpty()) {
            problems.add(header.unknown(name, flag(option)));
        }
        return found;
    }

    private void conflict(int column, String one, String other) {
        problems.add("The column " + quote(header.name(column)) + " is named in both " + one + " and " + other
                + ". Remove it from one of them.");
    }

    private static String flag(Option<?> option) {
        return "--" + option.name();
    }
}
