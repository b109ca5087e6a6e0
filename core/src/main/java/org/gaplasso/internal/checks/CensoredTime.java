package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.spi.Family;

/** Finds a target that is named like a time, beside a column of two or three values that is named like its event. */
final class CensoredTime implements Check {
    private static final Pattern TIME = Pattern.compile(
            "\\b(\\w*time|surv\\w*|duration|follow ?up|fu|tenure|tte|os|pfs|dfs|rfs|(day|week|month|year)s?)\\b");
    private static final Pattern EVENT = Pattern.compile("\\b(event|dead|death|died|deceased|relapsed?|recurred"
            + "|recurrence|progressed|progression|fail|failed|failure|churn|churned)\\b");
    private static final Pattern CENSORING = Pattern.compile("\\b(censor|censored|cnsr|alive|living)\\b");

    /** Alone, or beside a word of the target's name: a marital status is no event. */
    private static final Pattern STATUS = Pattern.compile("\\b(status|stat|fustat|cens|delta|outcome|vital)\\b");

    private static final Pattern DENIAL = Pattern.compile("\\b(no|not|non|false|n|f|free)\\b");
    private static final int MOST_VALUES = 3;

    @Override
    public Findings examine(Specimen specimen, Findings earlier) {
        CheckedFit fitted = specimen.fitted();
        TableOrigin origin = specimen.origin();
        String target = WarningWords.of(origin.target());
        if (fitted.outcome() == Family.Outcome.TIME
                || fitted.response().hasTwoValues()
                || fitted.isCensored()
                || specimen.rows().response().exposures().length > 0
                || (fitted.response().min() < 0 && !origin.logsTarget())
                || !TIME.matcher(target).find()) {
            return Findings.NONE;
        }
        return IntStream.range(0, specimen.width())
                .filter(j -> likeness(specimen.term(j), target) > 0 && hasFewValues(specimen, j))
                .mapToObj(specimen::term)
                .filter(term -> !origin.kept().contains(term.column()))
                .max(Comparator.comparingInt(term -> likeness(term, target)))
                .map(event -> warn(specimen, event))
                .orElse(Findings.NONE);
    }

    /** Returns how much a term looks like the target's event column; 0 if not at all. */
    private static int likeness(Term term, String target) {
        String name = WarningWords.of(term.column());
        List<String> ofTarget = List.of(target.split(" "));
        int shared = (int) Stream.of(name.split(" ")).filter(ofTarget::contains).count();
        boolean status = STATUS.matcher(name).find()
                && (shared > 0 || STATUS.matcher(name).replaceAll("").isBlank());
        boolean named =
                status || EVENT.matcher(name).find() || CENSORING.matcher(name).find();
        boolean labelled = term.source().levels().stream()
                .map(WarningWords::of)
                .anyMatch(level ->
                        EVENT.matcher(level).find() || CENSORING.matcher(level).find());
        return term.isMark() || !(named || labelled) ? 0 : (named ? 2 : 1) + shared;
    }

    private static boolean hasFewValues(Specimen specimen, int term) {
        return specimen.term(term).source().levels().size() <= MOST_VALUES
                && Arrays.stream(specimen.cells(term))
                                .filter(cell -> !Double.isNaN(cell))
                                .distinct()
                                .limit(MOST_VALUES + 1)
                                .count()
                        <= MOST_VALUES;
    }

    private static Findings warn(Specimen specimen, Term event) {
        String value = eventValue(event);
        String instead = specimen.origin().logsTarget()
                ? ", and take the target out of --log"
                : specimen.fitted().family().isNormal() ? "" : ", in place of --family";
        return Findings.doubtingAll("the target may be a censored time")
                .warning(
                        "likely-censored-time",
                        specimen.origin().target() + " looks like a time to an event, and " + event.column()
                                + " like whether the event came. This fit takes every time as complete. If " + value
                                + " marks the event, give " + Flags.of("event", event.column()) + " "
                                + Flags.of("positive", value) + instead + ".");
    }

    private static String eventValue(Term event) {
        boolean marksCensoring =
                CENSORING.matcher(WarningWords.of(event.column())).find();
        List<String> levels = event.source().levels();
        if (levels.isEmpty()) {
            double value =
                    marksCensoring ? event.summary().min() : event.summary().max();
            return TableOrigin.spell(event.isLogged() ? Math.exp(value) : value);
        }
        return levels.stream()
                .max(Comparator.comparingInt(level -> {
                    String words = WarningWords.of(level);
                    boolean denies = DENIAL.matcher(words).find();
                    if (CENSORING.matcher(words).find()) {
                        return denies ? 2 : -1;
                    }
                    return EVENT.matcher(words).find() && !denies ? 2 : denies == marksCensoring ? 1 : 0;
                }))
                .orElseThrow();
    }
}
