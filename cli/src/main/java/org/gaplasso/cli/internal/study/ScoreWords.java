package org.gaplasso.cli.internal.study;

import java.util.Optional;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.experiments.internal.score.Estimate;
import org.gaplasso.experiments.internal.score.Score;
import org.gaplasso.experiments.internal.study.Tally;

/**
 * What people call a score, and how its figures are written.
 *
 * @param heading for a column of the terminal
 * @param title for a chart or a column of the page
 */
record ScoreWords(String heading, String title, int decimals) {
    static ScoreWords of(Score score) {
        return switch (score) {
            case EXACT_SUPPORT -> new ScoreWords("exact support", "Exact support", 2);
            case F1 -> new ScoreWords("F1", "F1", 3);
            case SELECTED -> new ScoreWords("selected", "Features selected", 1);
            case FALSE_FEATURES -> new ScoreWords("false", "False features", 2);
            case MISSED_FEATURES -> new ScoreWords("missed", "Missed features", 2);
            case LINF_ERROR -> new ScoreWords("ℓ∞", "ℓ∞ error", 3);
            case L2_ERROR -> new ScoreWords("ℓ2", "ℓ2 error", 3);
            case IMPUTATION_ERROR -> new ScoreWords("fill", "Imputation error", 3);
            case HELD_OUT_R2 -> new ScoreWords("R²", "Held-out R²", 3);
            case HELD_OUT_SCORE -> new ScoreWords("held-out", "Held-out score", 3);
            case STATED_HELD_OUT -> new ScoreWords("stated", "Held-out score, as stated", 3);
            case COEFFICIENT_RATIO -> new ScoreWords("coefficient / truth", "Coefficient / truth", 3);
            case COVERAGE -> new ScoreWords("cover", "Intervals that cover", 3);
            case TRUE_COVERAGE -> new ScoreWords("cover, if true", "Intervals of true features that cover", 3);
            case ANY_WARNING -> new ScoreWords("warned", "Fits with a prominent notice", 3);
            case SECONDS -> new ScoreWords("secs", "Seconds a fit", 3);
            case ORACLE_EXACT_SUPPORT -> new ScoreWords("oracle exact", "Exact support, oracle λ", 2);
            case ORACLE_F1 -> new ScoreWords("oracle F1", "F1, oracle λ", 3);
            case ORACLE_LINF_ERROR -> new ScoreWords("oracle ℓ∞", "ℓ∞ error, oracle λ", 3);
            case ORACLE_L2_ERROR -> new ScoreWords("oracle ℓ2", "ℓ2 error, oracle λ", 3);
            case FIRM -> new ScoreWords("firm", "Firm features a trial", 1);
            case FALSE_FIRM_SHARE -> new ScoreWords("false firm", "Firm features that are false", 3);
            case ANY_FALSE_FIRM -> new ScoreWords("any false", "Trials with a false firm feature", 3);
            case TRUE_FIRM_SHARE -> new ScoreWords("true firm", "True features called firm", 3);
            case OTHER_ABSENT_SHARE -> new ScoreWords("other absent", "Other features called absent", 3);
            case DETECTABLE_ABSENT_SHARE ->
                new ScoreWords("wrongly absent", "Detectable true features called absent", 3);
        };
    }

    static String heading(Score.Topic topic) {
        return switch (topic) {
            case ACHIEVED -> "From the data alone";
            case EFFECTS -> "Sizes of the effects";
            case ORACLE -> "With an oracle λ";
            case EVIDENCE -> "Calibration of the evidence";
        };
    }

    static String explanation(Score.Topic topic) {
        return switch (topic) {
            case ACHIEVED ->
                "What each pipeline would have told its user. On held-out rows, the score is R² for a number, AUC for an"
                        + " event, deviance explained for a count and concordance for a time. The fill's error is in"
                        + " standard deviations.";
            case EFFECTS ->
                "The ratio is over the true features that were selected. Of the 95% intervals, that of a false"
                        + " feature covers if it holds 0.";
            case ORACLE ->
                "The best point on each Lasso path, picked by looking at the truth and before any refit. No user"
                        + " can choose λ this way.";
            case EVIDENCE ->
                "Pooled over trials. A true feature is wrongly absent if its effect is at least its stated"
                        + " detectable size.";
        };
    }

    String value(Optional<Estimate> estimate) {
        return estimate.map(known -> Numbers.fixed(known.value(), decimals)).orElse("–");
    }

    /** Returns nothing where there is no interval. A dash before a minus sign would be misread. */
    String interval(Optional<Estimate> estimate) {
        return estimate.filter(known -> !Double.isNaN(known.low()))
                .map(known -> Numbers.fixed(known.low(), decimals)
                        + (known.low() < 0 ? " to " : "–")
                        + Numbers.fixed(known.high(), decimals))
                .orElse("");
    }

    /** Returns such as "3 failed", or nothing. */
    static String failed(Tally tally) {
        return tally.failures().isEmpty() ? "" : Numbers.count(tally.failures().size()) + " failed";
    }
}
