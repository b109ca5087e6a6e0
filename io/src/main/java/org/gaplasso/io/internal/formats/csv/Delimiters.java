package org.gaplasso.io.internal.formats.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.NumberScanner;

/** Finds the delimiter of a text file from its first lines: the one that splits the most of them equally. */
public final class Delimiters {
    /** The delimiter of a table with one column. */
    public static final char NONE = 0x1F;

    /** A tie goes to the earlier one, since commas and spaces are the likeliest to stand inside cells. */
    private static final String CANDIDATES = "\t;|, ";

    private static final int SPACE = CANDIDATES.indexOf(' ');

    private record Line(String text, int[] counts) {}

    private final List<Line> lines = new ArrayList<>();
    private boolean spacesAroundQuotes;

    /** Counts the candidates outside quotation marks. Unless the sample is the whole file, its last line is partial. */
    Delimiters(String sample, boolean whole) {
        char[] text = sample.toCharArray();
        int start = 0;
        while (start < text.length) {
            int[] counts = new int[CANDIDATES.length()];
            int end = count(text, start, counts);
            String line = sample.substring(start, end);
            if (!line.isBlank() && (whole || end < text.length || lines.isEmpty())) {
                lines.add(new Line(line.strip(), counts));
            }
            start = end + 1;
        }
    }

    /** Returns the delimiter that the user means by {@code word}. */
    public static char named(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "pipe" -> '|';
            case "space" -> ' ';
            default -> {
                if (word.length() != 1 || "\"\r\n".contains(word)) {
                    throw new InputException(SafeText.quote(word) + " will not do for --delimiter. Give comma,"
                            + " semicolon, tab, pipe, space or one character other than a quotation mark.");
                }
                yield word.charAt(0);
            }
        };
    }

    char guess() {
        int best = 0;
        for (int candidate = 1; candidate < SPACE; candidate++) {
            best = agreement(candidate) > agreement(best) ? candidate : best;
        }
        if (2 * agreement(best) <= lines.size() && 2 * agreement(SPACE) > lines.size()) {
            best = lastLineHas(best) ? best : SPACE;
        }
        return agreement(best) == 0 || isOneColumnOfNumbers(best) ? NONE : CANDIDATES.charAt(best);
    }

    /** Returns whether a quoted cell has a space before or after it, as in {@code 1, "a, b"}. */
    boolean hasSpacesAroundQuotes() {
        return spacesAroundQuotes;
    }

    /** Counts the candidates on the line from {@code start}, and returns its end. A run of spaces counts once. */
    private int count(char[] text, int start, int[] counts) {
        int i = start;
        for (; i < text.length && text[i] != '\n' && text[i] != '\r'; i++) {
            char previous = i == start ? ' ' : text[i - 1];
            int candidate = text[i] >= '0' && text[i] <= '9' ? -1 : CANDIDATES.indexOf(text[i]);
            if (candidate >= 0) {
                counts[candidate] += candidate == SPACE && previous == ' ' ? 0 : 1;
            } else if (text[i] == '"' && CANDIDATES.indexOf(previous) >= 0) {
                int closing = closingQuote(text, i);
                spacesAroundQuotes |=
                        (i > start && previous == ' ') || (closing + 1 < text.length && text[closing + 1] == ' ');
                i = closing;
            }
        }
        counts[SPACE] -= i > start && text[i - 1] == ' ' && counts[SPACE] > 0 ? 1 : 0;
        return i;
    }

    /** Returns where the quotation that opens at {@code opening} closes, or {@code opening} if it never does. */
    private static int closingQuote(char[] text, int opening) {
        for (int i = opening + 1; i < text.length; i++) {
            if (text[i] == '"') {
                if (i + 1 == text.length || text[i + 1] != '"') {
                    return i;
                }
                i++;
            }
        }
        return opening;
    }

    /** Returns the most lines that have the same positive count of a candidate. */
    private int agreement(int candidate) {
        Map<Integer, Integer> linesByCount = new HashMap<>();
        int most = 0;
        for (Line line : lines) {
            int count = line.counts()[candidate];
            if (count > 0) {
                int agreeing = linesByCount.getOrDefault(count, 0) + 1;
                linesByCount.put(count, agreeing);
                most = Math.max(most, agreeing);
            }
        }
        return most;
    }

    private boolean lastLineHas(int candidate) {
        return lines.get(lines.size() - 1).counts()[candidate] > 0;
    }

    /** Under a single name, 1,5 and 1 234 are numbers and not pairs. */
    private boolean isOneColumnOfNumbers(int candidate) {
        NumberScanner scanner = new NumberScanner();
        for (Line line : lines) {
            if (line.counts()[candidate] > 0 && scanner.scan(line.text()) == NumberScanner.Shape.NOT_A_NUMBER) {
                return false;
            }
        }
        return lines.get(0).counts()[candidate] == 0;
    }
}
