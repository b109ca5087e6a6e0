package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.spi.Options;

/** Says how many cells of which columns were taken as missing, where that is not plain to see. */
final class GapNotices {
    private record Match(String column, long cells, boolean real) {}

    private final List<GapCounts> columns;
    private final Map<String, List<Match>> byToken = new LinkedHashMap<>();
    private final List<String> unmatched = new ArrayList<>();

    /** Takes the counts, and a test of whether a number lies among the other values of a column, given by its name. */
    GapNotices(List<GapCounts> columns, Options settings, BiPredicate<String, Double> liesAmongValues) {
        this.columns = columns;
        int general = settings.find(DataSettings.NA).orElse(List.of()).size();
        for (GapCounts counts : columns) {
            List<String> tokens = counts.missing().tokens();
            for (int k = 0; k < tokens.size(); k++) {
                double value = counts.missing().value(k);
                if (counts.declared(k) > 0) {
                    boolean real = k < general && !Double.isNaN(value) && liesAmongValues.test(counts.column(), value);
                    byToken.computeIfAbsent(tokens.get(k), token -> new ArrayList<>())
                            .add(new Match(counts.column(), counts.declared(k), real));
                } else if (k >= general && tokens.indexOf(tokens.get(k)) == k) {
                    unmatched.add(quote(tokens.get(k)) + " in " + quote(counts.column()));
                }
            }
        }
    }

    List<Notice> ofMatches() {
        List<Notice> notices = new ArrayList<>();
        byToken.forEach((token, matches) -> notices.add(declared(token, matches)));
        List<String> reasons =
                columns.stream().flatMap(counts -> counts.reasons().stream()).toList();
        if (!reasons.isEmpty()) {
            notices.add(Notice.info(
                    "coded-gaps",
                    "Took tagged missing values and spreadsheet errors as gaps in " + Phrases.some(reasons) + "."));
        }
        return notices;
    }

    /** Tells of tokens that were declared for one column and are not in it. */
    List<Notice> ofIdleTokens() {
        return unmatched.isEmpty()
                ? List.of()
                : List.of(Notice.info(
                        "unmatched-na",
                        "No cell is " + Phrases.some(unmatched) + ". Check the spelling, and give --na-in once for"
                                + " each value."));
    }

    private static Notice declared(String token, List<Match> matches) {
        String message = "Took " + quote(token) + " as missing in "
                + Phrases.some(matches.stream()
                        .map(match -> quote(match.column()) + " (" + Phrases.count(match.cells(), "cell") + ")")
                        .toList())
                + ".";
        List<String> real =
                matches.stream().filter(Match::real).map(Match::column).toList();
        if (real.isEmpty()) {
            return Notice.info("declared-gaps", message);
        }
        List<String> flags = matches.stream()
                .filter(match -> !match.real())
                .map(match -> Flags.of("na-in", match.column() + "=" + token))
                .toList();
        return Notice.warning(
                "declared-gaps",
                message + " In " + Phrases.someQuoted(real) + " it lies among the other values, so it may be real."
                        + (flags.isEmpty()
                                ? " To declare it for single columns, use --na-in."
                                : " If it is, replace --na by " + Phrases.flags(flags) + "."));
    }
}
