package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.FitWords;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.Notice;

/**
 * The top of the report, for a reader who goes no further.
 *
 * @param warnings the prominent notices
 */
record Answer(String headline, String lead, List<String> warnings, String fit, List<Tally> tallies) {
    private static final int MOST_NAMES = 6;
    private static final int MOST_WARNINGS = 10;

    /** How many features have one status, and what that status means. */
    record Tally(String status, String count, String meaning, boolean none) {}

    static Answer of(Result result, Findings findings) {
        List<Tally> tallies = !findings.hasEvidence()
                ? List.of()
                : List.of(
                        tally(findings, Status.FIRM, "Selected, and very likely real, allowing for the gaps."),
                        tally(
                                findings,
                                Status.TENTATIVE,
                                "Selected, but less sure, mostly filled in, or much like a rival."),
                        tally(findings, Status.UNDETERMINED, "Not selected, but the data cannot rule it out."),
                        tally(findings, Status.ABSENT, "Not selected, and " + Findings.ABSENCE + "."));
        return new Answer(headline(findings), lead(findings), warnings(result), FitWords.of(result), tallies);
    }

    private static Tally tally(Findings findings, Status status, String meaning) {
        int count = findings.with(status).size();
        return new Tally(Names.of(status), Numbers.count(count), meaning, count == 0);
    }

    private static String headline(Findings findings) {
        int firm = findings.with(Status.FIRM).size();
        String subject = findings.effects().subject();
        if (firm == 0) {
            String none = findings.known().isEmpty() ? "No feature" : "No single feature";
            return findings.hasEvidence() ? none + " is firmly linked to " + subject : findings.headline();
        }
        return Numbers.count(firm, "feature") + (firm == 1 ? " is" : " are") + " firmly linked to " + subject;
    }

    private static String lead(Findings findings) {
        List<String> sentences = new ArrayList<>(findings.known());
        List<Finding> tentative = findings.with(Status.TENTATIVE);
        List<String> likely = Findings.names(
                tentative.stream().filter(finding -> !finding.isUnlikely()).toList());
        List<String> unlikely =
                Findings.names(tentative.stream().filter(Finding::isUnlikely).toList());
        if (!likely.isEmpty()) {
            sentences.add("There is " + (sentences.isEmpty() ? "only" : "also") + " tentative evidence for "
                    + Names.list(likely, MOST_NAMES) + ".");
        }
        if (!unlikely.isEmpty()) {
            sentences.add(
                    "The probability is below 50% for " + Numbers.count(unlikely.size(), "selected feature") + ".");
        }
        findings.sensitivity().ifPresent(sentences::add);
        return String.join(" ", sentences);
    }

    private static List<String> warnings(Result result) {
        return result.notices().stream()
                .filter(Notice::prominent)
                .limit(MOST_WARNINGS)
                .map(notice -> Report.message(notice.message()))
                .toList();
    }
}
