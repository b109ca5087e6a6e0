package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.io.Table.Kind;
import org.gaplasso.io.internal.cells.Scales;
import org.gaplasso.io.internal.table.Levels.Order;

/** Tells the user what became of the columns, in one notice for each kind of thing however many columns it concerns. */
final class ColumnNotices {
    private final List<TypedColumn> columns;
    private final List<Notice> notices = new ArrayList<>();

    private ColumnNotices(List<TypedColumn> columns) {
        this.columns = columns;
    }

    static List<Notice> of(List<TypedColumn> columns) {
        ColumnNotices all = new ColumnNotices(columns);
        all.leftOut();
        all.spellings();
        all.scales();
        all.nearScales();
        all.paddedCodes();
        all.stems();
        Censoring.Tally censored = new Censoring.Tally();
        columns.forEach(column -> censored.add(column.name(), column.limits()));
        all.notices.addAll(censored.notices());
        return all.notices;
    }

    private void leftOut() {
        List<String> phrases = where(TypedColumn::isLeftOut).stream()
                .map(column -> quote(column.name()) + " (" + column.detail() + ")")
                .toList();
        if (!phrases.isEmpty()) {
            notices.add(Notice.info(
                    "columns-left-out",
                    "Left out " + Phrases.some(phrases) + ". To use " + (phrases.size() == 1 ? "it" : "one")
                            + ", name it in --keep."));
        }
    }

    private void spellings() {
        List<String> merged = new ArrayList<>();
        List<String> apart = new ArrayList<>();
        for (TypedColumn column : where(column -> column.levels() != null && column.kind() != Kind.GROUP)) {
            Levels levels = levels(column);
            if (!levels.merged().isEmpty()) {
                merged.add(quote(column.name()) + " (" + Phrases.some(levels.merged()) + ")");
            }
            List<String> pair = levels.lookalikes();
            if (!pair.isEmpty() && column.isFeature()) {
                apart.add(quote(column.name()) + " (" + Phrases.someQuoted(pair) + ")");
            }
        }
        if (!merged.isEmpty()) {
            notices.add(Notice.info("merged-levels", "Merged spellings of one level in " + Phrases.some(merged) + "."));
        }
        if (!apart.isEmpty()) {
            notices.add(Notice.warning(
                    "similar-levels",
                    "Levels that are spelled almost alike were kept apart in " + Phrases.some(apart)
                            + ". If they mean the same, give them one spelling."));
        }
    }

    private void scales() {
        List<TypedColumn> ordered = categories(levels -> levels.order() == Order.READER);
        if (!ordered.isEmpty()) {
            TypedColumn first = ordered.get(0);
            List<String> steps =
                    levels(first).names().stream().map(level -> quote(level)).toList();
            notices.add(Notice.info(
                    "ordered-levels",
                    "Took the answers in " + Phrases.someQuoted(names(ordered))
                            + " as ordered, and numbered them from 1"
                            + (ordered.size() > 1 ? ", as in " + quote(first.name()) : "") + ": "
                            + String.join(" < ", steps) + ". For unordered levels, give "
                            + Phrases.flag("categorical", names(ordered)) + "."));
        }
    }

    /** Answers such as "Don't know" keep the others from being ordered. */
    private void nearScales() {
        List<String> names = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        for (TypedColumn column : categories(levels -> !levels.isOrdered())) {
            List<String> answers = new ArrayList<>(levels(column).names());
            List<String> declined = answers.stream().filter(Scales::isNoAnswer).toList();
            if (answers.removeAll(declined) && Scales.order(answers).isPresent()) {
                names.add(column.name());
                declined.forEach(level -> flags.add(Flags.of("na-in", column.name() + "=" + level)));
            }
        }
        if (!names.isEmpty()) {
            notices.add(Notice.info(
                    "nearly-ordered",
                    "The answers in " + Phrases.someQuoted(names) + " form a scale, but for those that decline to"
                            + " answer. To order them, give " + Phrases.flags(flags) + "."));
        }
    }

    private void paddedCodes() {
        List<String> asLevels = names(where(column -> column.kind() == Kind.CATEGORY && column.amounts() != null));
        if (!asLevels.isEmpty()) {
            notices.add(Notice.info(
                    "padded-codes",
                    "Took the numbers with leading zeros in " + Phrases.someQuoted(asLevels)
                            + " as codes, each a level." + " If they are amounts, give "
                            + Phrases.flag("keep", asLevels) + "."));
        }
    }

    private void stems() {
        for (TypedColumn column : where(column -> column.kind() == Kind.GROUP && column.subjects() != null)) {
            int[] codes = Objects.requireNonNull(column.subjects());
            notices.add(Notice.info(
                    "group-stems",
                    "No value of " + quote(column.name()) + " repeats, so its "
                            + (Arrays.stream(codes).max().orElse(0) + 1) + " stems are the groups: what"
                            + " stands before the last separator in labels such as "
                            + quote(levels(column).names().get(0)) + "."));
        }
    }

    private List<TypedColumn> where(Predicate<TypedColumn> test) {
        return columns.stream().filter(test).toList();
    }

    private List<TypedColumn> categories(Predicate<Levels> test) {
        return where(column -> column.kind() == Kind.CATEGORY && test.test(levels(column)));
    }

    private static Levels levels(TypedColumn column) {
        return Objects.requireNonNull(column.levels());
    }

    private static List<String> names(List<TypedColumn> columns) {
        return columns.stream().map(TypedColumn::name).toList();
    }
}
