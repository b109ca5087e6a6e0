package org.gaplasso.internal.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.evidence.Doubts;

/** What some checks found. A fault too small to act on leaves a doubt and no notice. */
public record Findings(List<Notice> notices, Doubts doubts) {
    public static final Findings NONE = new Findings(List.of(), Doubts.NONE);

    static Findings doubting(Map<String, String> byTerm) {
        return new Findings(List.of(), new Doubts(Optional.empty(), byTerm));
    }

    static Findings doubtingAll(String why) {
        return new Findings(List.of(), new Doubts(Optional.of(why), Map.of()));
    }

    Findings warning(String code, String message) {
        return and(new Findings(List.of(Notice.warning(code, message)), Doubts.NONE));
    }

    Findings and(Findings later) {
        return new Findings(
                Stream.concat(notices.stream(), later.notices.stream()).toList(), doubts.and(later.doubts));
    }

    boolean warnsOf(String code) {
        return notices.stream().anyMatch(notice -> notice.code().equals(code));
    }

    boolean doubts(Term term) {
        return doubts.byTerm().containsKey(term.name());
    }
}
