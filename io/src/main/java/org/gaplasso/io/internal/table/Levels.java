package org.gaplasso.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import org.gaplasso.data.Feature;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;

/**
 * A column of categories. Two levels give one indicator. More give one each, since a sparse model should be free to
 * pick any level, and a reference level could only be picked by picking all the others. Ordered levels give one feature.
 *
 * @param names from low to high if they are ordered; else no before yes, or alphabetical, whatever the order of the rows
 * @param codes each row's position in {@code names}, or {@link TextCells#GAP}
 * @param merged a phrase for each spelling that was taken as another
 */
record Levels(List<String> names, int[] codes, Order order, List<String> merged) {
    /** Who put the levels in order. */
    enum Order {
        NONE,
        READER,
        USER
    }

    /** Makes levels of a column's texts. Unless they are wanted {@code asWritten}, spellings of one word are merged. */
    static Levels of(TextCells cells, int rows, boolean asWritten) {
        List<String> texts = cells.texts();
        int[] codes = cells.codes(rows);
        int[] counts = counts(codes, texts.size(), cells::times);
        List<String> spellings =
                Spellings.asYesAndNo(texts).orElseGet(() -> asWritten ? texts : Spellings.asWords(texts, counts));
        List<String> names = spellings.stream()
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                .toList();
        if (truths(names).equals(List.of(Optional.of(true), Optional.of(false)))) {
            names = List.of(names.get(1), names.get(0));
        }
        List<String> merged = new ArrayList<>();
        for (int k = 0; k < texts.size(); k++) {
            if (!texts.get(k).equals(spellings.get(k))) {
                merged.add(Phrases.count(counts[k], "cell") + " of " + SafeText.quote(texts.get(k)) + " as "
                        + SafeText.quote(spellings.get(k)));
            }
        }
        return new Levels(List.copyOf(names), recode(codes, spellings, names), Order.NONE, merged);
    }

    /** Makes a level of each different number, from low to high. */
    static Levels of(double[] numbers, DoubleFunction<String> name) {
        double[] values = Arrays.stream(numbers)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
        int[] codes = Arrays.stream(numbers)
                .mapToInt(value -> Double.isNaN(value) ? TextCells.GAP : Arrays.binarySearch(values, value + 0.0))
                .toArray();
        return new Levels(Arrays.stream(values).mapToObj(name).toList(), codes, Order.NONE, List.of());
    }

    /** Returns these levels on a scale, on which {@code steps} gives the step of each of the {@link #names}. */
    Levels ordered(List<String> scale, List<String> steps, Order by) {
        return new Levels(List.copyOf(scale), recode(codes, steps, scale), by, merged);
    }

    boolean isOrdered() {
        return order != Order.NONE;
    }

    /** Returns whether the levels are a word for no and a word for yes, in that order. */
    boolean isYesOrNo() {
        return truths(names).equals(List.of(Optional.of(false), Optional.of(true)));
    }

    /** Returns the number of rows of each level. */
    int[] counts() {
        return counts(row -> 1);
    }

    /** Returns the same if each row stands for several. */
    int[] counts(IntUnaryOperator times) {
        return counts(codes, names.size(), times);
    }

    List<Feature> features(String column) {
        if (isOrdered()) {
            return List.of(Feature.ordinal(column, names));
        }
        return names.subList(firstMarked(), names.size()).stream()
                .map(level -> Feature.indicator(column, level, names))
                .toList();
    }

    /** Returns the cells of each of the {@link #features}. */
    List<double[]> cells() {
        if (isOrdered()) {
            return List.of(Arrays.stream(codes)
                    .mapToDouble(code -> code == TextCells.GAP ? Double.NaN : code + 1)
                    .toArray());
        }
        List<double[]> indicators = new ArrayList<>();
        for (int level = firstMarked(); level < names.size(); level++) {
            indicators.add(indicator(level));
        }
        return indicators;
    }

    double[] indicator(int level) {
        double[] cells = new double[codes.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = codes[i] == TextCells.GAP ? Double.NaN : codes[i] == level ? 1 : 0;
        }
        return cells;
    }

    /** Returns the likeliest level, given a row's filled features, of which this column's start at {@code first}. */
    String likeliest(double[] row, int first) {
        if (isOrdered()) {
            return names.get((int) Math.max(1, Math.min(names.size(), Math.round(row[first]))) - 1);
        }
        if (names.size() == 2) {
            return names.get(row[first] > 0.5 ? 1 : 0);
        }
        int best = 0;
        for (int level = 1; level < names.size(); level++) {
            best = row[first + level] > row[first + best] ? level : best;
        }
        return names.get(best);
    }

    /** Returns two levels that could be spellings of one; none if there are no such. */
    List<String> lookalikes() {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String earlier = seen.put(Spellings.key(name), name);
            if (earlier != null) {
                return List.of(earlier, name);
            }
        }
        return List.of();
    }

    int featureCount() {
        return isOrdered() ? 1 : names.size() - firstMarked();
    }

    private int firstMarked() {
        return names.size() == 2 ? 1 : 0;
    }

    private static List<Optional<Boolean>> truths(List<String> names) {
        return names.size() == 2 ? names.stream().map(Words::truthOrBit).toList() : List.of();
    }

    private static int[] counts(int[] codes, int levels, IntUnaryOperator times) {
        int[] counts = new int[levels];
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] != TextCells.GAP) {
                counts[codes[i]] += times.applyAsInt(i);
            }
        }
        return counts;
    }

    /** Turns positions in {@code from} into the positions of the same texts in {@code to}. */
    private static int[] recode(int[] codes, List<String> from, List<String> to) {
        Map<String, Integer> positions = new HashMap<>();
        to.forEach(name -> positions.put(name, positions.size()));
        int[] moved = from.stream()
                .mapToInt(name -> positions.getOrDefault(name, TextCells.GAP))
                .toArray();
        int[] recoded = new int[codes.length];
        Arrays.setAll(recoded, i -> codes[i] == TextCells.GAP ? TextCells.GAP : moved[codes[i]]);
        return recoded;
    }
}
