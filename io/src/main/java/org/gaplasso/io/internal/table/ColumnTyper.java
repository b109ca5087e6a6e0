package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.MissingValues;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.spi.Options;

/** Settles what each column is, once all of its cells have been seen. */
final class ColumnTyper {
    private static final int DEFAULT_MAX_LEVELS = 50;
    /** Up to this many different values may be levels against appearances, as in 0, 1, 2, "3+". */
    private static final int FEW_VALUES = 10;
    /** More different texts than this are no slips of the pen. */
    private static final int STRAY_TEXTS = 20;

    private final Header header;
    private final Roles roles;
    private final DecimalMarks marks;
    private final MissingValues missing;
    private final int rows;
    private final int maxLevels;
    private final List<String> mixed = new ArrayList<>();
    private final List<String> percentages = new ArrayList<>();

    ColumnTyper(Header header, Roles roles, DecimalMarks marks, Options settings, int rows) {
        this.header = header;
        this.roles = roles;
        this.marks = marks;
        this.missing = new MissingValues(settings);
        this.rows = rows;
        this.maxLevels = settings.find(DataSettings.MAX_LEVELS).orElse(DEFAULT_MAX_LEVELS);
    }

    /**
     * Types a column that was not dropped.
     *
     * @throws InputException if it is a number column with stray cells, or its numbers are in doubt
     */
    TypedColumn type(int position, NumberCells numbers, TextCells texts) {
        Kind role = roles.of(position);
        if (role == Kind.GROUP) {
            String detail = "groups: rows with one value stay in one fold";
            return new TypedColumn(position, numbers.name(), role, detail, null, Levels.of(texts, rows));
        }
        TypedColumn column = texts.count() == 0 ? asNumbers(position, numbers) : withText(position, numbers, texts);
        if (role == null) {
            return column;
        }
        return column.as(role, role == Kind.TARGET ? "the response" : "the rows' weights");
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(marks.notices());
        if (!mixed.isEmpty()) {
            notices.add(Notice.warning(
                    "mixed-columns",
                    "Numbers and text are mixed in " + Phrases.some(mixed) + ". If a column holds amounts, correct the"
                            + " text or declare it missing with --na."));
        }
        if (!percentages.isEmpty()) {
            notices.add(Notice.info(
                    "percentages",
                    "Read percentages as fractions, 12% as 0.12, in " + Phrases.some(percentages) + "."));
        }
        return notices;
    }

    private TypedColumn asNumbers(int position, NumberCells cells) {
        Optional<String> problem = cells.unitProblem();
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        boolean comma = marks.isComma(cells);
        double[] values = cells.take(rows, comma, missing);
        String detail = cells.count() == 0 ? "empty" : comma ? "numbers with a decimal comma" : "numbers";
        if (cells.isInPercent()) {
            percentages.add(quote(cells.name()));
            detail = "percentages, read as fractions";
        }
        TypedColumn column = new TypedColumn(position, cells.name(), Kind.NUMBER, detail, values, null);
        Optional<Kind> label =
                roles.isWanted(position) ? Optional.empty() : Identifiers.recognise(header.written(position), values);
        return label.isEmpty() ? column : column.as(label.get(), detail(label.get()));
    }

    private TypedColumn withText(int position, NumberCells numbers, TextCells texts) {
        boolean infinite =
                !roles.holdsLabels(position) && texts.texts().stream().allMatch(Words::isInfinity);
        if (numbers.count() == 0 && !infinite) {
            return asText(position, texts, true);
        }
        double[] values = numbers.take(rows, false, missing);
        boolean fewNumbers = hasFewDistinct(values);
        boolean mostlyText = texts.count() > numbers.count();
        boolean recurring = texts.count() >= Math.max(5, (numbers.count() + texts.count()) / 20);
        boolean variedText = texts.texts().size() > STRAY_TEXTS && 4L * texts.count() >= numbers.count();
        boolean identifier = Identifiers.isNamedAsOne(header.written(position));
        boolean text = (fewNumbers && (mostlyText || recurring)) || variedText || identifier;
        if (infinite || !text || (roles.of(position) != null && !mostlyText)) {
            throw new InputException(StrayCells.problem(numbers, texts, roles.of(position) == null));
        }
        Cell example = texts.examples().get(0);
        for (int i = 0; i < rows && !texts.isOverLimit(); i++) {
            if (!Double.isNaN(values[i])) {
                texts.add(i, CsvOutput.digits(values[i]));
            }
        }
        TypedColumn column = asText(position, texts, fewNumbers || roles.isWanted(position));
        if (!identifier && !roles.isWanted(position) && !(fewNumbers && mostlyText)) {
            String fate = column.isFeature() ? "read as levels" : "left out";
            mixed.add(quote(numbers.name()) + " (" + example.withLine() + "; " + fate + ")");
        }
        return column;
    }

    private TypedColumn asText(int position, TextCells texts, boolean mayBeLevels) {
        String name = header.name(position);
        int distinct = texts.texts().size();
        if (roles.isWanted(position) && texts.isOverLimit() && roles.of(position) == null) {
            throw new InputException("The column " + quote(name) + " has over " + DataSettings.MOST_LEVELS
                    + " different values, too many for indicators. Turn it into numbers or fewer levels, or remove it"
                    + " from --keep and --categorical.");
        }
        Kind kind = roles.isWanted(position) && !texts.isOverLimit()
                ? Kind.CATEGORY
                : kindOfText(position, texts, mayBeLevels);
        if (kind != Kind.CATEGORY) {
            String many = (texts.isOverLimit() ? "over " + DataSettings.MOST_LEVELS : distinct) + " different texts";
            return new TypedColumn(position, name, kind, kind == Kind.TEXT ? many : detail(kind), null, null);
        }
        Levels levels = Levels.of(texts, rows);
        String detail = Phrases.count(levels.names().size(), "level") + ": " + Phrases.someQuoted(levels.names());
        return new TypedColumn(position, name, kind, detail, null, levels);
    }

    private Kind kindOfText(int position, TextCells texts, boolean mayBeLevels) {
        int distinct = texts.texts().size();
        List<String> sample = texts.texts().subList(0, Math.min(distinct, 100));
        if (4 * sample.stream().filter(Words::isDateOrTime).count() >= 3L * sample.size()) {
            return Kind.DATE;
        }
        if (sample.stream().allMatch(text -> Words.truth(text).isPresent())) {
            return Kind.CATEGORY;
        }
        boolean namedAsIdentifier = Identifiers.isNamedAsOne(header.written(position));
        if ((distinct > 2 && !texts.hasRepeats()) || (distinct > FEW_VALUES && namedAsIdentifier)) {
            boolean sentences = sample.stream().allMatch(text -> text.length() > 40);
            return sentences ? Kind.TEXT : Kind.IDENTIFIER;
        }
        // A level that only one or two rows have says next to nothing.
        boolean few = distinct <= Math.min(maxLevels, Math.max(5, texts.count() / 2));
        return few && mayBeLevels ? Kind.CATEGORY : Kind.TEXT;
    }

    private static String detail(Kind leftOut) {
        return switch (leftOut) {
            case ROW_NUMBER -> "row numbers";
            case DATE -> "dates or times";
            default -> "identifiers";
        };
    }

    private static boolean hasFewDistinct(double[] values) {
        Set<Double> seen = new HashSet<>();
        for (int i = 0; i < values.length && seen.size() <= FEW_VALUES; i++) {
            if (!Double.isNaN(values[i])) {
                seen.add(values[i]);
            }
        }
        return seen.size() <= FEW_VALUES;
    }
}
