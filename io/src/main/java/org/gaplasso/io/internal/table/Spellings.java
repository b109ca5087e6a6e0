package org.gaplasso.io.internal.table;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.io.internal.cells.Words;

/** Finds the texts of a column that are spellings of one level. Each method gives every text the name of its level. */
final class Spellings {
    private static final String STOPS = ".,;!";
    private static final Pattern LETTERS_IN_PAIRS = Pattern.compile("(?:([a-z])\\1){1,8}", Pattern.CASE_INSENSITIVE);
    private static final Set<String> TRUE_OR_FALSE = Set.of("t", "f", "true", "false", "1", "0");

    private Spellings() {}

    /** Returns what is left of a level when letter case, letter width, spaces and a closing stop are ignored. */
    static String key(String text) {
        String plain = Words.isPrintableAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
        int last = plain.length() - 1;
        return Words.loose(last > 0 && STOPS.indexOf(plain.charAt(last)) >= 0 ? plain.substring(0, last) : plain);
    }

    /** Yes, yes, Y and 1 are one level if the column holds only such words. */
    static Optional<List<String>> asYesAndNo(List<String> texts) {
        if (!texts.stream().allMatch(text -> Words.truthOrBit(text).isPresent())) {
            return Optional.empty();
        }
        Set<String> words = texts.stream().map(Words::loose).collect(Collectors.toSet());
        // Alone, or beside Y and N, the letters T and F are more likely codes.
        if ((words.contains("t") || words.contains("f")) && (words.size() == 1 || !TRUE_OR_FALSE.containsAll(words))) {
            return Optional.empty();
        }
        return Optional.of(merge(texts, text -> Words.truthOrBit(text).toString(), Comparator.comparing(texts::get)));
    }

    /** Texts with one {@link #key} take the commonest spelling, unless case tells short codes apart, as in AA and Aa. */
    static List<String> asWords(List<String> texts, int[] counts) {
        boolean genotypes =
                texts.stream().allMatch(text -> LETTERS_IN_PAIRS.matcher(text).matches());
        boolean oneCode = texts.stream().allMatch(text -> text.length() <= 2 && text.equalsIgnoreCase(texts.get(0)));
        return genotypes || oneCode
                ? texts
                : merge(
                        texts,
                        Spellings::key,
                        Comparator.<Integer>comparingInt(k -> counts[k]).thenComparing(texts::get));
    }

    private static List<String> merge(List<String> texts, UnaryOperator<String> meaning, Comparator<Integer> merit) {
        List<String> meanings = texts.stream().map(meaning).toList();
        Map<String, Integer> best = new HashMap<>();
        IntStream.range(0, texts.size())
                .forEach(k ->
                        best.merge(meanings.get(k), k, (one, other) -> merit.compare(one, other) > 0 ? one : other));
        return meanings.stream()
                .map(key -> texts.get(best.getOrDefault(key, 0)))
                .toList();
    }
}
