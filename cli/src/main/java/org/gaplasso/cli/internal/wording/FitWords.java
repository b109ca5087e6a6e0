package org.gaplasso.cli.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaplasso.Model;
import org.gaplasso.Result;

/** Sentences on the rows behind a model, and on how well it fits and predicts them. */
public final class FitWords {
    private FitWords() {}

    /** Returns the events, the fit and the held-out score, as far as there are any. */
    public static String of(Result result) {
        List<String> sentences = new ArrayList<>();
        String rows = "the " + Numbers.count(result.rowsUsed(), "row") + " fitted"
                + (result.rowsUsed() == result.rowsRead() ? "" : " (of " + Numbers.count(result.rowsRead()) + " read)");
        Optional<Result.Events> events = result.events();
        events.ifPresent(found -> sentences.add(
                "The event is " + event(found) + ", in " + Numbers.count(found.count()) + " of " + rows + "."));
        sentences.add(fit(result, events.isPresent() ? "these rows" : rows));
        result.heldOut()
                .filter(score -> !result.model().selected().isEmpty())
                .map(FitWords::heldOut)
                .ifPresent(sentences::add);
        return String.join(" ", sentences);
    }

    /** Returns such as "On held-out rows (3 folds), the AUC is 0.85." */
    public static String heldOut(Result.HeldOut score) {
        return "On held-out rows (" + score.method() + "), "
                + switch (score.measure()) {
                    case "r_squared" -> "R² is " + Numbers.fixed(score.value(), 2);
                    case "auc" -> "the AUC is " + Numbers.fixed(score.value(), 2);
                    case "deviance_explained" -> "the deviance explained is " + Numbers.percent(score.value());
                    default -> "the " + score.measure().replace('_', ' ') + " is " + Numbers.fixed(score.value(), 2);
                }
                + ".";
    }

    /** Says what a held-out score's ends mean. */
    public static String scale(Result.HeldOut score) {
        return switch (score.measure()) {
            case "auc" ->
                "That is how often a row with the event gets a higher prediction than a row without: 0.5 is chance, and"
                        + " 1 is perfect.";
            case "concordance" ->
                "That is how often, of two rows, the one with the earlier event gets the higher hazard: 0.5 is chance,"
                        + " and 1 is perfect.";
            default -> "Always predicting the mean would score 0.";
        };
    }

    /** Returns whether the response is a time, whose event stands in a column of its own. */
    public static boolean isTime(Result result) {
        return result.events()
                .filter(events -> !events.column().equals(result.model().target()))
                .isPresent();
    }

    static String event(Result.Events events) {
        return Names.name(events.column()) + " = " + Names.name(events.value());
    }

    private static String fit(Result result, String rows) {
        Model model = result.model();
        boolean leastSquares = model.family().equals("gaussian");
        if (model.selected().isEmpty()) {
            return "In " + rows + ", no feature did enough better than always predicting "
                    + (leastSquares ? Numbers.brief(model.intercept(), 4) : "the same") + ".";
        }
        return "The model explains " + Numbers.percent(result.trainingRSquared()) + " of the "
                + (leastSquares ? "variance" : "deviance") + " in " + rows
                + (isTime(result) ? ", a share that is low for times even where they are ranked well." : ".");
    }
}
