package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.Certificate.Verdict;

/**
 * The top of the report, for a reader who goes no further.
 *
 * @param warnings the prominent notices
 */
record Answer(String headline, String lead, List<String> warnings, String failedChecks, List<Tally> tallies) {
    private static final int MOST_NAMES = 6;
    private static final int MOST_WARNINGS = 10;

    /** How many features have one status, and what that status means. */
    record Tally(String status, String count, String meaning, boolean none) {}

    static Answer of(Result result, Findings findings) {
        List<Tally> tallies = !findings.hasEvidence()
                ? List.of()
                : List.of(
                        tally(findings, Status.FIRM, "Selected, and it survives resampling and doubt about the gaps."),
                        tally(
                                findings,
                                Status.TENTATIVE,
                                "Selected, but unstable, mostly filled in, or much like a rival."),
                        tally(findings, Status.UNDETERMINED, "Not selected, but the data cannot rule it out."),
                        tally(findings, Status.ABSENT, "Not selected, and " + Findings.ABSENCE + "."));
        return new Answer(headline(findings), lead(findings), warnings(result), failedChecks(result), tallies);
    }

    private static Tally tally(Findings findings, Status status, String meaning) {
        int count = findings.with(status).size();
        return new Tally(Names.of(status), Numbers.count(count), meaning, count == 0);
    }

    private static String headline(Findings findings) {
        int firm = findings.with(Status.FIRM).size();
        if (firm == 0) {
            return findings.hasEvidence() ? "No feature is firmly linked to " + findings.target() : findings.headline();
        }
        return Numbers.count(firm, "feature") + (firm == 1 ? " is" : " are") + " firmly linked to " + findings.target();
    }

    private static String lead(Findings findings) {
        List<String> sentences = new ArrayList<>();
        List<Finding> trusted = findings.hasEvidence() ? findings.with(Status.FIRM) : findings.selected();
        if (!trusted.isEmpty()) {
            sentences.add("Other things equal, " + findings.target() + " " + directions(trusted) + ".");
        }
        List<String> tentative = Findings.names(findings.with(Status.TENTATIVE));
        if (!tentative.isEmpty()) {
            sentences.add("There is " + (trusted.isEmpty() ? "only" : "also") + " tentative evidence for "
                    + Names.list(tentative, MOST_NAMES) + ".");
        }
        sentences.add(findings.fit());
        findings.sensitivity().ifPresent(sentences::add);
        return String.join(" ", sentences);
    }

    private static String directions(List<Finding> findings) {
        List<String> clauses = new ArrayList<>();
        for (boolean rises : new boolean[] {true, false}) {
            List<String> names = findings.stream()
                    .filter(finding -> (finding.coefficient() > 0) == rises)
                    .map(Finding::name)
                    .toList();
            if (!names.isEmpty()) {
                clauses.add((rises ? "rises with " : "falls with ") + Names.list(names, MOST_NAMES));
            }
        }
        return String.join(", and ", clauses);
    }

    private static List<String> warnings(Result result) {
        return result.notices().stream()
                .filter(Notice::prominent)
                .limit(MOST_WARNINGS)
                .map(notice -> Report.message(notice.message()))
                .toList();
    }

    private static String failedChecks(Result result) {
        List<String> failed = result.certificates().entrySet().stream()
                .filter(check -> check.getValue().verdict() == Verdict.FAILS)
                .map(Map.Entry::getKey)
                .toList();
        return failed.isEmpty()
                ? ""
                : "The " + Names.list(failed, MOST_NAMES) + (failed.size() == 1 ? " check fails" : " checks fail");
    }
}
