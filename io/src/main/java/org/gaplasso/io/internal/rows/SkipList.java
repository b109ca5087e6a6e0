package org.gaplasso.io.internal.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.spi.Options;

/** The lines that the user wants skipped. */
public final class SkipList {
    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,14})(?: ?(-) ?(\\d{1,15})?)?");

    private record Range(long first, long last, String written) {}

    private final Deque<Range> ahead;
    private final Lines skipped = new Lines();
    private final boolean guessing;
    private long lastLine;

    public SkipList(Options settings) {
        List<String> items = settings.find(DataSettings.SKIP_ROWS).orElse(List.of());
        guessing = !items.contains("0");
        ahead = new ArrayDeque<>(items.isEmpty() ? List.of() : ranges(items));
    }

    private static List<Range> ranges(List<String> items) {
        return items.stream()
                .filter(item -> !item.equals("0"))
                .map(SkipList::range)
                .sorted(Comparator.comparingLong(Range::first))
                .toList();
    }

    /** Returns whether rows may also be skipped for looking like units or a footer. */
    boolean allowsGuessing() {
        return guessing;
    }

    /** Returns whether to skip a row. Rows must come in the file's order. */
    public boolean skips(long line) {
        lastLine = line;
        while (!ahead.isEmpty() && ahead.getFirst().last() < lastLine) {
            ahead.removeFirst();
        }
        boolean skip = !ahead.isEmpty() && ahead.getFirst().first() <= lastLine;
        if (skip) {
            skipped.add(lastLine);
        }
        return skip;
    }

    /** Returns what was skipped, once the last row has been read. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (skipped.count() > 0) {
            notices.add(Notice.info("skipped-rows", "Skipped " + skipped + ", as asked."));
        }
        List<String> beyond = ahead.stream()
                .filter(range -> range.first() > lastLine)
                .map(Range::written)
                .toList();
        if (!beyond.isEmpty()) {
            notices.add(Notice.warning(
                    "skipped-rows",
                    "--skip-rows names " + String.join(", ", beyond) + ", but the last row starts on line " + lastLine
                            + "."));
        }
        return notices;
    }

    private static Range range(String item) {
        Matcher parts = RANGE.matcher(item.strip());
        if (parts.matches()) {
            long first = Long.parseLong(parts.group(1));
            long last = parts.group(3) != null
                    ? Long.parseLong(parts.group(3))
                    : parts.group(2) != null ? Long.MAX_VALUE : first;
            if (first <= last) {
                return new Range(first, last, item);
            }
        }
        throw new InputException(
                SafeText.quote(item) + " will not do for --skip-rows. Give lines and ranges, counted from"
                        + " 1, such as 2-3,205; or 205- for all from there on.");
    }
}
