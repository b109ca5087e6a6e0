package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.EventWords;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.numeric.Kernels;

/** Codes a column as 1 for the event and 0 for every other value. */
final class Events {
    /** In a column with such a name, 1 may well mean that nothing happened. */
    private static final Pattern NAMED_FOR_NO_EVENT = Pattern.compile(".*(censor|cnsr|alive|survived).*|cens");

    private static final int MOST_GRADES = 10;

    /** The coded column, the value that became 1, and what to tell the user about it. */
    record Coded(double[] cells, String value, Notice notice) {}

    private final String place;
    private final TypedColumn column;
    private final boolean labelled;
    private final Levels levels;
    private final List<String> names;
    private final int[] counts;

    Events(TableFile file, TypedColumn column) {
        this(file.name(), column, file.labels().areUsedFor(column.position()), row -> 1);
    }

    /** Takes a column in which each row stands for so many {@code times} itself. */
    Events(String table, TypedColumn column, boolean labelled, IntUnaryOperator times) {
        this.labelled = labelled;
        this.place = table + ", column " + quote(column.name());
        this.column = column;
        double[] numbers = column.numbers();
        Levels found = numbers == null ? column.levels() : Levels.of(numbers, CsvOutput::digits);
        if (found == null || column.limits() != null) {
            throw new InputException(place + " holds " + (found == null ? "text" : "censored numbers")
                    + " with too many different values for an outcome. Choose a column of numbers, or one of a few"
                    + " values such as yes and no.");
        }
        if (found.names().isEmpty()) {
            throw new InputException(place + " is empty. Choose another.");
        }
        levels = found;
        names = levels.names();
        counts = levels.counts(times);
    }

    /** Codes the column by the user's value, or else by what its values say. */
    Coded code(Optional<String> positive) {
        if (positive.isPresent()) {
            List<Integer> events = named(positive.get());
            double[] cells = new double[levels.codes().length];
            events.forEach(event -> Kernels.addScaled(1, levels.indicator(event), cells, cells.length));
            return new Coded(
                    cells,
                    events.stream().map(names::get).collect(Collectors.joining(" or ")),
                    Notice.info("event-value", took(events)));
        }
        if (names.size() > 2) {
            throw tooManyValues();
        }
        return names.size() == 2 ? ofTwo() : ofOne();
    }

    /** Commas part several values, unless the whole is one. */
    private List<Integer> named(String values) {
        boolean one = new LevelNames(names).find(values.strip()) != LevelNames.UNKNOWN;
        return (one ? Stream.of(values) : Arrays.stream(values.split(",", -1)))
                .map(this::level)
                .distinct()
                .toList();
    }

    private int level(String value) {
        int event = new LevelNames(names).find(value.strip());
        if (event == LevelNames.UNKNOWN) {
            throw new InputException(place + " has no value " + quote(value) + " for --positive. "
                    + SafeText.terminal(Suggestions.forUnknown(value, names)));
        }
        return event;
    }

    private Coded ofTwo() {
        int order = column.numbers() != null ? 1 : weight(1) - weight(0);
        int event = order != 0 ? (order > 0 ? 1 : 0) : counts[0] < counts[1] ? 0 : 1;
        boolean bare = column.numbers() != null || levels.isYesOrNo();
        boolean doubtful = column.kind() == Kind.EVENT
                && (order == 0
                        || (bare
                                && NAMED_FOR_NO_EVENT
                                        .matcher(Words.loose(column.name()))
                                        .matches()));
        String message = took(List.of(event)) + (order == 0 ? " It is the rarer value." : "")
                + " For the reverse, give " + flag(1 - event) + ".";
        return new Coded(levels.indicator(event), names.get(event), new Notice("event-value", message, doubtful));
    }

    /** Every row may have had the event, or none, which the engine refuses. */
    private Coded ofOne() {
        if (weight(0) == 0) {
            throw new InputException(
                    place + " holds only " + quote(names.get(0)) + ". If that is the event, give " + flag(0) + ".");
        }
        if (weight(0) < 0) {
            throw new InputException(place + " holds only " + quote(names.get(0)) + ", so there is no event to"
                    + " explain. Check the column, or if that is the event, give " + flag(0) + ".");
        }
        return new Coded(levels.indicator(0), names.get(0), Notice.info("event-value", took(List.of(0))));
    }

    private InputException tooManyValues() {
        boolean text = column.numbers() == null;
        int likeliest = names.size() - 1;
        for (int level = likeliest; text && level >= 0; level--) {
            likeliest = weight(level) > weight(likeliest) ? level : likeliest;
        }
        String message = place + " holds " + (text ? "text with " : "") + names.size() + " values: "
                + Phrases.some(IntStream.range(0, names.size())
                        .mapToObj(this::withCount)
                        .toList())
                + ". Name the one that counts as the event, as in " + flag(likeliest) + "; all others count as none.";
        if (!text && names.get(0).equals("0") && names.size() <= MOST_GRADES) {
            message += " For any value but 0, give "
                    + Flags.of(DataSettings.POSITIVE.name(), String.join(",", names.subList(1, names.size()))) + ".";
        }
        if (text && column.kind() == Kind.TARGET) {
            message += levels.isOrdered()
                    ? " To explain the steps of the scale as numbers, give "
                            + Flags.of(DataSettings.ORDINAL.name(), column.name() + "=" + String.join(",", names)) + "."
                    : " For a linear model, choose a number column, or put the values in order with --ordinal.";
            message += labelled ? " To explain its codes, give " + Flags.of("keep", column.name()) + "." : "";
        }
        return new InputException(message);
    }

    private String took(List<Integer> events) {
        List<String> others = IntStream.range(0, names.size())
                .filter(level -> !events.contains(level))
                .mapToObj(this::withCount)
                .toList();
        return "The event in " + quote(column.name()) + " is "
                + events.stream().map(this::withCount).collect(Collectors.joining(" or "))
                + (others.isEmpty() ? "" : ", against " + Phrases.some(others)) + ".";
    }

    private String withCount(int level) {
        return quote(names.get(level)) + " (" + Phrases.count(counts[level], "row") + ")";
    }

    private int weight(int level) {
        return EventWords.weight(names.get(level));
    }

    private String flag(int level) {
        return Flags.of(DataSettings.POSITIVE.name(), names.get(level));
    }
}
