package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.Codes;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.Header;
import org.gaplasso.spi.Options;

/** Settles whether each column holds numbers or text, once all of its cells have been seen. */
final class ColumnTyper {
    /** Up to this many different values may be levels against appearances, as in 0, 1, 2, "3+". */
    static final int FEW_VALUES = 10;
    /** More different texts than this are no slips of the pen. */
    private static final int STRAY_TEXTS = 20;

    private final Header header;
    private final Roles roles;
    private final DecimalMarks marks;
    private final TextTyper textTyper;
    private final int rows;
    private final List<String> mixed = new ArrayList<>();
    private final List<String> coded = new ArrayList<>();
    private final List<String> confirmations = new ArrayList<>();
    private final List<String> padded = new ArrayList<>();
    private final List<String> percentages = new ArrayList<>();

    ColumnTyper(Header header, Roles roles, DecimalMarks marks, Options settings, int rows) {
        this.header = header;
        this.roles = roles;
        this.marks = marks;
        this.textTyper = new TextTyper(header, roles, settings, rows);
        this.rows = rows;
    }

    /**
     * Types a column that was not dropped.
     *
     * @throws InputException if it is a number column with stray cells, or its numbers are in doubt
     */
    TypedColumn type(ColumnCells cells) {
        Kind role = roles.of(cells.position);
        if (role == Kind.GROUP) {
            return textTyper.groups(cells);
        }
        boolean numbers = cells.texts.count() == 0 && (cells.limitTexts.count() == 0 || isCensored(cells));
        TypedColumn column = numbers ? asNumbers(cells) : withText(cells);
        return role == null ? column : column.as(role, Roles.describe(role));
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(marks.notices());
        if (!mixed.isEmpty()) {
            notices.add(Notice.warning(
                    "mixed-columns",
                    "Numbers and text are mixed in " + Phrases.some(mixed) + ". If a column holds amounts, correct the"
                            + " text or declare it missing with --na. If it holds labels, confirm that with "
                            + Phrases.flags(confirmations) + "."));
        }
        if (!coded.isEmpty()) {
            notices.add(Notice.info(
                    "mixed-columns", "Took the numbers among codes for codes too, in " + Phrases.some(coded) + "."));
        }
        if (!padded.isEmpty()) {
            notices.add(Notice.warning(
                    "padded-codes",
                    "The numbers in " + Phrases.someQuoted(padded)
                            + " have leading zeros, as codes do, but are too many"
                            + " for levels and were read as amounts. If they are codes, give "
                            + Phrases.flag("drop", padded)
                            + "; if not, " + Phrases.flag("keep", padded) + "."));
        }
        if (!percentages.isEmpty()) {
            notices.add(Notice.info(
                    "percentages",
                    "Read percentages as fractions, 12% as 0.12, in " + Phrases.some(percentages) + "."));
        }
        return notices;
    }

    /** Bounds are censored cells, unless they are the open ends of a few classes, as in 0, 1, 2, "&gt;2". */
    private boolean isCensored(ColumnCells cells) {
        return cells.measured() > 0 && (roles.of(cells.position) != null || !areClasses(cells));
    }

    private boolean areClasses(ColumnCells cells) {
        double[] values = fewValues(cells);
        boolean whole = true;
        for (double value : values) {
            whole &= value == Math.rint(value);
        }
        return whole
                && values.length <= FEW_VALUES
                && cells.measured() >= 3 * values.length
                && recur(cells.limitTexts.count() + cells.texts.count(), cells.measured());
    }

    private TypedColumn asNumbers(ColumnCells cells) {
        cells.numbers.requireOneUnit();
        boolean comma = marks.isComma(cells.numbers);
        Amounts amounts = cells.amounts(rows, comma);
        String detail = cells.isEmpty() ? "empty" : comma ? "numbers with a decimal comma" : "numbers";
        if (cells.numbers.isInPercent()) {
            percentages.add(quote(cells.name()));
            detail = "percentages, read as fractions";
        }
        if (cells.limitTexts.count() > 0) {
            detail += "; " + cells.limitTexts.count() + " censored, such as "
                    + cells.limitTexts.examples().get(0).quoted();
        }
        TypedColumn column = TypedColumn.of(cells.position, cells.name(), Kind.NUMBER, detail)
                .with(amounts);
        if (roles.isWanted(cells.position) || roles.of(cells.position) != null) {
            return column;
        }
        Optional<Kind> label = Identifiers.recognise(header.written(cells.position), amounts.values());
        if (label.isEmpty()) {
            TypedColumn typed = amounts.isPadded() ? textTyper.codes(column, amounts) : column;
            if (amounts.isPadded() && typed.kind() == Kind.NUMBER) {
                padded.add(cells.name());
            }
            return typed;
        }
        TypedColumn leftOut = column.as(label.get(), TextTyper.detail(label.get()));
        return label.get() == Kind.IDENTIFIER
                ? Subjects.among(amounts.values()).map(leftOut::withSubjects).orElse(leftOut)
                : leftOut;
    }

    private TypedColumn withText(ColumnCells cells) {
        int position = cells.position;
        TextCells texts = cells.texts;
        int measured = cells.measured();
        boolean infinite = !roles.holdsLabels(position)
                && texts.count() > 0
                && texts.texts().stream().allMatch(Words::isInfinity);
        if (measured == 0 && !infinite) {
            texts.addAll(cells.limitTexts, rows);
            return textTyper.type(cells, true);
        }
        double[] few = fewValues(cells);
        boolean fewNumbers = few.length <= FEW_VALUES;
        boolean yesOrNo = isYesOrNo(few, texts) && cells.limitTexts.count() == 0;
        int worded = texts.count() + (areClasses(cells) ? cells.limitTexts.count() : 0);
        boolean mostlyText = worded > measured + (cells.limitTexts.count() + texts.count() - worded);
        boolean variedText = isVaried(texts.texts().size(), texts.count(), measured);
        boolean identifier = Identifiers.isNamedAsOne(header.written(position));
        boolean text = (fewNumbers && (mostlyText || recur(worded, measured))) || variedText || identifier;
        if (!yesOrNo && (infinite || !text || (roles.of(position) != null && !mostlyText))) {
            throw new InputException(StrayCells.problem(cells, roles.of(position) == null));
        }
        Cell example = (texts.count() > 0 ? texts : cells.limitTexts).examples().get(0);
        texts.addAll(cells.limitTexts, rows);
        boolean codes = Codes.prevailIn(texts.texts());
        double[] values = cells.amounts(rows, false).values();
        for (int i = 0; i < rows; i++) {
            if (!Double.isNaN(values[i])) {
                texts.add(i, CsvOutput.digits(values[i]));
            }
        }
        TypedColumn column = textTyper.type(cells, fewNumbers || roles.isWanted(position));
        if (!yesOrNo && !identifier && !roles.isWanted(position) && !(fewNumbers && mostlyText)) {
            String fate = column.isFeature() ? "read as levels" : "left out";
            (codes ? coded : mixed).add(quote(cells.name()) + " (" + example.withLine() + "; " + fate + ")");
            if (!codes) {
                confirmations.add(Flags.of(column.isFeature() ? "categorical" : "drop", cells.name()));
            }
        }
        return column;
    }

    /** Returns whether so many cells of text are too common to be slips. */
    static boolean recur(long worded, long measured) {
        return worded >= Math.max(5, (measured + worded) / 20);
    }

    /** Returns whether there is so much different text that the numbers among it are text too. */
    static boolean isVaried(int different, long worded, long measured) {
        return different > STRAY_TEXTS && 4 * worded >= measured;
    }

    private static boolean isYesOrNo(double[] numbers, TextCells texts) {
        List<String> all = new ArrayList<>(texts.texts());
        for (double number : numbers) {
            all.add(CsvOutput.digits(number));
        }
        return texts.count() > 0 && Spellings.asYesAndNo(all).isPresent();
    }

    /** Returns the different numbers that were measured; one more than {@link #FEW_VALUES} if there are more. */
    private double[] fewValues(ColumnCells cells) {
        return IntStream.range(0, rows)
                .filter(i -> !cells.limits.has(i))
                .mapToDouble(cells.numbers::peek)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(FEW_VALUES + 1)
                .toArray();
    }
}
