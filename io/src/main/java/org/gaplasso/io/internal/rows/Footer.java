package org.gaplasso.io.internal.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Summaries;
import org.gaplasso.io.internal.cells.Summaries.Label;
import org.jspecify.annotations.Nullable;

/**
 * Finds the notes and labelled summaries below a table. It holds back rows that may be such until a row of data follows,
 * which makes them data too, or the file ends.
 */
final class Footer {
    private static final int MOST_HELD = 500;

    private enum Look {
        DATA,
        /** Part of a footer that has begun, and else data. */
        DOUBTFUL,
        NOTE,
        /** Labelled N or SD, which may also be a level. */
        ABBREVIATED,
        SUMMARY
    }

    private record Held(Row row, Look look, String label, boolean afterGap) {}

    private final Habits habits;
    private final Predicate<Row> fits;
    private final List<Held> held = new ArrayList<>();
    private final Deque<Row> released = new ArrayDeque<>();
    private final Set<String> levels = new HashSet<>();
    private final Lines subtotals = new Lines();
    private final List<Held> found = new ArrayList<>();
    private boolean afterGap;
    private long dataRows;

    /** Takes a test of whether a row has as many fields as a row of data. */
    Footer(Habits habits, Predicate<Row> fits) {
        this.habits = habits;
        this.fits = fits;
    }

    /** Returns whether it has taken the row, to give it back through {@link #released} if it is data. */
    boolean holds(Row row) {
        boolean empty = row.isEmptyFrom(0);
        Look look = empty ? Look.DOUBTFUL : look(row);
        boolean taken = !held.isEmpty() || (look != Look.DATA && !empty);
        if (taken) {
            String label = empty ? "" : Summaries.key(row.text(firstFilled(row)));
            boolean repeated = isSummary(look)
                    && held.stream().anyMatch(earlier -> earlier.label().equals(label));
            held.add(new Held(row.copy(), look, label, afterGap));
            if (look == Look.DATA || repeated || held.size() > MOST_HELD) {
                release(held.size());
            }
        } else if (!empty) {
            dataRows++;
        }
        afterGap = empty;
        return taken;
    }

    /** Returns the next row that turned out to be data, or null. */
    @Nullable
    Row released() {
        return released.poll();
    }

    /** Settles the rows still held at the end of the file. */
    void end() {
        int start = 0;
        while (start < held.size() && !(dataRows + start > 0 && begins(start))) {
            start++;
        }
        release(start);
        found.addAll(held);
        held.clear();
    }

    /** Returns the footer's rows, after an empty one if it was set off by any. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Held line : found) {
            if (!line.row().isEmptyFrom(0)) {
                rows.addAll(line.afterGap() ? List.of(new Row(""), line.row()) : List.of(line.row()));
            }
        }
        return rows;
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (!found.isEmpty()) {
            Row first = found.get(0).row();
            boolean sums = found.stream().anyMatch(line -> isSummary(line.look()));
            notices.add(Notice.info(
                    sums ? "total-row" : "footer-rows",
                    "Left out " + Lines.of(rows()) + ", from " + SafeText.quote(first.text(firstFilled(first)))
                            + " on, as "
                            + (sums ? "summaries" : "notes") + " below the table. To skip nothing by guess, give"
                            + " --skip-rows 0."));
        }
        if (subtotals.count() > 0 && subtotals.isComplete() && 3 * subtotals.count() < dataRows) {
            notices.add(Notice.warning(
                    "total-row",
                    "Rows labelled as totals were read as data, on " + subtotals + ". If they sum up others, give "
                            + subtotals.asFlag() + "."));
        }
        return notices;
    }

    private boolean begins(int position) {
        Held line = held.get(position);
        if (line.look() != Look.ABBREVIATED) {
            return line.look() != Look.DOUBTFUL;
        }
        Held next = position + 1 < held.size() ? held.get(position + 1) : null;
        return line.afterGap() || (next != null && isSummary(next.look()) && Summaries.of(next.label()) != Label.TOTAL);
    }

    private void release(int count) {
        List<Held> data = held.subList(0, count);
        for (Held line : data) {
            released.add(line.row());
            dataRows += line.row().isEmptyFrom(0) ? 0 : 1;
            Label label = Summaries.of(line.label());
            if (label == Label.TOTAL) {
                subtotals.add(line.row().line());
            } else if (label != Label.NONE) {
                levels.add(line.label());
            }
        }
        data.clear();
    }

    private Look look(Row row) {
        int first = firstFilled(row);
        char last = row.chars()[row.end(first) - 1];
        boolean alone = row.isEmptyFrom(first + 1);
        boolean sparse = alone || last == ':' || !fits.test(row);
        boolean begun = !held.isEmpty() && held.get(0).afterGap() && held.get(0).look() == Look.SUMMARY;
        Label label = Summaries.of(row.chars(), row.start(first), row.end(first));
        if ((label == Label.NONE && !sparse && !begun) || levels.contains(Summaries.key(row.text(first)))) {
            return Look.DATA;
        }
        if (!habits.isWords(row, first)) {
            return Look.DATA;
        }
        if (label != Label.NONE && !alone) {
            if (IntStream.range(first + 1, row.size()).anyMatch(cell -> habits.isUsual(row, cell))) {
                return label == Label.TOTAL ? Look.DOUBTFUL : Look.DATA;
            }
            boolean repeatedTotal = label == Label.TOTAL && 3 * subtotals.count() > dataRows;
            return repeatedTotal ? Look.DOUBTFUL : label == Label.ABBREVIATION ? Look.ABBREVIATED : Look.SUMMARY;
        }
        if (habits.isUsual(row, first) || (!sparse && habits.hasUsualWords(row))) {
            return Look.DATA;
        }
        return sparse && isNote(row, first, alone) ? Look.NOTE : Look.DOUBTFUL;
    }

    /** A note is set off from the table, or is written as no cell of its column is, or is a rule of symbols. */
    private boolean isNote(Row row, int first, boolean alone) {
        String text = row.text(first);
        boolean marked = !Character.isLetterOrDigit(text.charAt(0)) || (text + " ").contains(": ");
        if (text.chars().noneMatch(Character::isLetterOrDigit)) {
            return (alone || !fits.test(row)) && text.length() > 2;
        }
        return text.chars().anyMatch(Character::isLetter)
                && (marked || (alone && afterGap) || habits.extraWords(row, first) > 1);
    }

    private static boolean isSummary(Look look) {
        return look == Look.SUMMARY || look == Look.ABBREVIATED;
    }

    private static int firstFilled(Row row) {
        int cell = 0;
        while (row.isEmpty(cell)) {
            cell++;
        }
        return cell;
    }
}
