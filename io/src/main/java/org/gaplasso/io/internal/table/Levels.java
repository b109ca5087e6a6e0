package org.gaplasso.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Feature;
import org.gaplasso.io.internal.cells.Words;

/**
 * A column of categories. Two levels give one indicator. More give one each, since a sparse model should be free to
 * pick any level, and a reference level could only be picked by picking all the others.
 *
 * @param names in alphabetical order, which puts no before yes and does not depend on the order of the rows
 * @param codes each row's position in {@code names}, or {@link TextCells#GAP}
 */
record Levels(List<String> names, int[] codes) {
    static Levels of(TextCells cells, int rows) {
        List<String> spellings = unifyYesAndNo(cells.texts());
        List<String> names = List.copyOf(spellings.stream()
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                .toList());
        Map<String, Integer> positions = new HashMap<>();
        names.forEach(name -> positions.put(name, positions.size()));
        int[] sorted = spellings.stream()
                .mapToInt(name -> positions.getOrDefault(name, TextCells.GAP))
                .toArray();
        int[] codes = cells.codes(rows);
        for (int i = 0; i < rows; i++) {
            codes[i] = codes[i] == TextCells.GAP ? TextCells.GAP : sorted[codes[i]];
        }
        return new Levels(names, codes);
    }

    /** Returns whether the levels are a word for no and a word for yes, in that order. */
    boolean isYesOrNo() {
        return names.stream().map(Words::truth).toList().equals(List.of(Optional.of(false), Optional.of(true)));
    }

    List<Feature> features(String column) {
        return names.subList(firstMarked(), names.size()).stream()
                .map(level -> Feature.indicator(column, level, names))
                .toList();
    }

    /** Returns the cells of each of the {@link #features}. */
    List<double[]> indicators() {
        List<double[]> indicators = new ArrayList<>();
        for (int level = firstMarked(); level < names.size(); level++) {
            double[] cells = new double[codes.length];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = codes[i] == TextCells.GAP ? Double.NaN : codes[i] == level ? 1 : 0;
            }
            indicators.add(cells);
        }
        return indicators;
    }

    /** Returns the likeliest level, given a row's filled features, of which this column's start at {@code first}. */
    String likeliest(double[] row, int first) {
        if (names.size() == 2) {
            return names.get(row[first] > 0.5 ? 1 : 0);
        }
        int best = 0;
        for (int level = 1; level < names.size(); level++) {
            best = row[first + level] > row[first + best] ? level : best;
        }
        return names.get(best);
    }

    /** Returns two levels that differ only in letter case, letter width, spaces or a closing stop; none if there are no such. */
    List<String> lookalikes() {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).replaceFirst("[.,;!]$", "");
            String earlier = seen.put(Words.loose(plain), name);
            if (earlier != null) {
                return List.of(earlier, name);
            }
        }
        return List.of();
    }

    int featureCount() {
        return names.size() - firstMarked();
    }

    private int firstMarked() {
        return names.size() == 2 ? 1 : 0;
    }

    /** Yes, yes and Y are one level if the column holds only such words. Other levels stay apart: Aa is not AA. */
    private static List<String> unifyYesAndNo(List<String> texts) {
        String[] spellings = {"", ""};
        for (String text : texts) {
            Optional<Boolean> truth = Words.truth(text);
            if (truth.isEmpty() || Arrays.asList("t", "f").contains(Words.loose(text))) {
                return texts;
            }
            int side = truth.get() ? 1 : 0;
            spellings[side] = text.compareTo(spellings[side]) > 0 ? text : spellings[side];
        }
        return texts.stream()
                .map(text -> spellings[Words.truth(text).orElseThrow() ? 1 : 0])
                .toList();
    }
}
