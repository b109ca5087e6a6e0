package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.Scales;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.io.internal.table.Levels.Order;
import org.gaplasso.spi.Options;

/** Settles what a column of labels is: levels, ordered levels, groups, or something to leave out. */
final class TextTyper {
    private static final int DEFAULT_MAX_LEVELS = 50;

    private final Header header;
    private final Roles roles;
    private final int rows;
    private final int maxLevels;

    TextTyper(Header header, Roles roles, Options settings, int rows) {
        this.header = header;
        this.roles = roles;
        this.rows = rows;
        this.maxLevels = maxLevels(settings);
    }

    static int maxLevels(Options settings) {
        return settings.find(DataSettings.MAX_LEVELS).orElse(DEFAULT_MAX_LEVELS);
    }

    static String detail(Kind leftOut) {
        return switch (leftOut) {
            case ROW_NUMBER -> "row numbers";
            case DATE -> "dates or times";
            default -> "identifiers";
        };
    }

    TypedColumn type(ColumnCells cells, boolean mayBeLevels) {
        int position = cells.position;
        TextCells texts = cells.texts;
        boolean wanted = roles.isWanted(position);
        if (wanted && texts.isOverLimit() && roles.of(position) == null) {
            throw new InputException("The column " + quote(cells.name()) + " has over " + DataSettings.MOST_LEVELS
                    + " different values, too many for indicators. Turn it into numbers or fewer levels, or remove it"
                    + " from --keep, --categorical and --ordinal.");
        }
        Kind kind = (wanted || roles.of(position) != null) && !texts.isOverLimit()
                ? Kind.CATEGORY
                : kindOfText(position, texts, mayBeLevels);
        if (kind == Kind.CATEGORY) {
            return category(TypedColumn.of(position, cells.name(), kind, ""), levels(cells), cells.gaps.usual());
        }
        int distinct = texts.texts().size();
        String many = (texts.isOverLimit() ? "over " + DataSettings.MOST_LEVELS : distinct) + " different texts";
        TypedColumn column = TypedColumn.of(position, cells.name(), kind, kind == Kind.TEXT ? many : detail(kind));
        if (kind == Kind.DATE) {
            return column;
        }
        Subjects subjects = texts.subjects(rows);
        return subjects.byWhole(rows)
                .or(() -> subjects.byStem(rows))
                .map(column::withSubjects)
                .orElse(column);
    }

    /** Labels that never repeat make no groups, so their stems do, if those repeat. */
    TypedColumn groups(ColumnCells cells) {
        Optional<int[]> stems = cells.texts.hasRepeats()
                ? Optional.empty()
                : cells.texts.subjects(rows).byStem(rows);
        String detail = "groups: rows with one " + (stems.isPresent() ? "stem" : "value") + " stay in one fold";
        TypedColumn column = TypedColumn.of(cells.position, cells.name(), Kind.GROUP, detail)
                .with(Levels.of(cells.texts, rows, true));
        return stems.map(column::withSubjects).orElse(column);
    }

    /** Makes levels of numbers that are padded with zeros, if they are few. */
    TypedColumn codes(TypedColumn column, Amounts amounts) {
        Levels levels = Levels.of(amounts.values(), value -> {
            String digits = CsvOutput.digits(value);
            return "0".repeat(Math.max(0, amounts.paddedWidth() - digits.length())) + digits;
        });
        return areFew(levels.names().size(), rows) ? category(column, levels, "") : column;
    }

    private static TypedColumn category(TypedColumn column, Levels levels, String gaps) {
        String detail = Phrases.count(levels.names().size(), levels.isOrdered() ? "ordered level" : "level") + ": "
                + Phrases.someQuoted(levels.names())
                + gaps;
        return column.with(levels).as(Kind.CATEGORY, detail);
    }

    private Levels levels(ColumnCells cells) {
        boolean asWritten = roles.isCategorical(cells.position);
        Levels levels = Levels.of(cells.texts, rows, asWritten);
        Optional<List<String>> declared = roles.scale(cells.position);
        if (declared.isPresent()) {
            return onScale(cells.name(), levels, rejoined(declared.get(), levels));
        }
        return Scales.order(asWritten ? List.of() : levels.names())
                .map(scale -> levels.ordered(scale, levels.names(), Order.READER))
                .orElse(levels);
    }

    /** The user's list was split at every comma, also at those inside a level. */
    private static List<String> rejoined(List<String> pieces, Levels levels) {
        LevelNames names = new LevelNames(levels.names());
        return Pieces.rejoin(pieces, text -> names.find(text) != LevelNames.UNKNOWN && text.matches(".*\\p{L}.*"));
    }

    private static Levels onScale(String column, Levels levels, List<String> scale) {
        if (scale.size() < 2 || scale.stream().distinct().count() < scale.size()) {
            throw new InputException("--ordinal gives " + quote(column) + " the levels " + Phrases.someQuoted(scale)
                    + ". List at least two, each of them once, from low to high.");
        }
        LevelNames names = new LevelNames(scale);
        List<String> steps = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (String level : levels.names()) {
            int step = names.find(level);
            (step == LevelNames.UNKNOWN ? unknown : steps).add(step == LevelNames.UNKNOWN ? level : scale.get(step));
        }
        if (!unknown.isEmpty()) {
            throw new InputException("The column " + quote(column) + " holds " + Phrases.someQuoted(unknown)
                    + ", which --ordinal does not list. Give each a place in the list, or treat it as missing with "
                    + Phrases.flags(unknown.stream()
                            .map(level -> Flags.of("na-in", column + "=" + level))
                            .toList())
                    + ".");
        }
        return levels.ordered(scale, steps, Order.USER);
    }

    private Kind kindOfText(int position, TextCells texts, boolean mayBeLevels) {
        int distinct = texts.texts().size();
        if (roles.isLabelled(position) && distinct <= maxLevels) {
            return Kind.CATEGORY;
        }
        List<String> sample = texts.texts().subList(0, Math.min(distinct, 100));
        if (4 * sample.stream().filter(Words::isDateOrTime).count() >= 3L * sample.size()) {
            return Kind.DATE;
        }
        if (sample.stream().allMatch(text -> Words.truthOrBit(text).isPresent())) {
            return Kind.CATEGORY;
        }
        boolean namedAsIdentifier = Identifiers.isNamedAsOne(header.written(position));
        if ((distinct > 2 && !texts.hasRepeats()) || (distinct > ColumnTyper.FEW_VALUES && namedAsIdentifier)) {
            boolean sentences = sample.stream().allMatch(text -> text.length() > 40);
            return sentences ? Kind.TEXT : Kind.IDENTIFIER;
        }
        return mayBeLevels && areFew(distinct, texts.count()) ? Kind.CATEGORY : Kind.TEXT;
    }

    /** A level that only one or two rows have says next to nothing. */
    private boolean areFew(int levels, int cells) {
        return levels <= Math.min(maxLevels, Math.max(5, cells / 2));
    }
}
