package org.gaplasso.cli.internal.wording;

import java.util.List;
import java.util.Optional;
import org.gaplasso.Result;

/** Effects as a family's field gives them: as odds, rate or hazard ratios, or else as coefficients. */
public final class EffectWords {
    private static final int DIGITS = 3;
    private static final int COEFFICIENT_DIGITS = 4;
    private static final int MOST_DECIMALS = 8;

    /** Below this coefficient, three digits of its ratio would show little more than the 1. */
    private static final double SMALL = 0.1;

    private final Result result;
    private final Optional<String> ratio;
    private final Optional<String> logged;

    /** Takes the name of the target's column as {@code logged} if its logarithm was fitted. */
    EffectWords(Result result, Optional<String> logged) {
        this.logged = logged;
        this.result = result;
        this.ratio = result.model().ratio();
    }

    public boolean areRatios() {
        return ratio.isPresent();
    }

    /** Returns such as "odds ratio". */
    public String name() {
        return ratio.orElse("coefficient");
    }

    /** Returns what the features act on, such as "the odds of Status = bad". */
    public String subject() {
        String target = Names.name(result.model().target());
        return ratio.map(name -> "the " + quantity(name) + " of "
                        + result.events().map(FitWords::event).orElse(target))
                .orElse(target);
    }

    /** Returns a verb in the form that goes with the {@link #subject}. */
    String agreeing(String verb) {
        return ratio.filter(name -> quantity(name).endsWith("s")).isPresent() ? verb : verb + "s";
    }

    /** Returns the effect of one unit of the feature. */
    public String perUnit(Finding finding) {
        double coefficient = finding.coefficient();
        return areRatios() ? asRatio(coefficient, coefficient) : Numbers.significant(coefficient, COEFFICIENT_DIGITS);
    }

    /** Returns the interval of that effect, or nothing. */
    public String interval(Finding finding) {
        return finding.interval()
                .map(ends -> figure(ends.lower(), finding.coefficient()) + " to "
                        + figure(ends.upper(), finding.coefficient()))
                .orElse("");
    }

    public String perDeviation(Finding finding) {
        return figure(finding.effect(), finding.effect());
    }

    /** Returns an effect on the scale of the link in the reader's terms. */
    public String size(double effect) {
        return areRatios() ? asRatio(effect, effect) : Numbers.significant(effect, 2);
    }

    /** Says how to read the effects of these features. */
    public String key(List<Finding> findings) {
        String meaning = areRatios()
                ? "One unit more of a feature multiplies " + subject() + " by its " + name()
                        + ", and one standard deviation more by the figure per SD."
                : "A coefficient is the change in " + subject()
                        + " for one unit of the feature, and per SD for one standard deviation.";
        return meaning
                + logged.filter(column -> !areRatios())
                        .map(column -> " A change of 0.1 is about 10% of " + Names.name(column) + ".")
                        .orElse("")
                + (findings.stream()
                                .flatMap(finding -> finding.interval().stream())
                                .anyMatch(ends -> ends.lower() == 0 || ends.upper() == 0)
                        ? " An interval ends at " + figure(0, 0) + " where having no effect is still plausible."
                        : "")
                + (findings.stream().anyMatch(Finding::hasStretchedInterval)
                        ? " An interval that ends at the " + name() + " itself was widened to reach it."
                        : "");
    }

    /** Returns nothing for a time, whose baseline hazard takes the intercept's place. */
    public Optional<String> intercept() {
        return FitWords.isTime(result)
                ? Optional.empty()
                : Optional.of(
                        "The intercept is " + Numbers.significant(result.model().intercept(), COEFFICIENT_DIGITS)
                                + (areRatios() ? ", on the log scale." : "."));
    }

    private String figure(double effect, double typical) {
        if (effect == 0) {
            return areRatios() ? "1" : "0";
        }
        return areRatios() ? asRatio(effect, typical) : Numbers.significant(effect, DIGITS);
    }

    private static String asRatio(double effect, double typical) {
        double size = Math.abs(typical);
        return size > 0 && size < SMALL && Math.abs(effect) < 1
                ? Numbers.fixed(Math.exp(effect), (int) Math.min(MOST_DECIMALS, 1 - Math.floor(Math.log10(size))))
                : Numbers.significant(Math.exp(effect), DIGITS);
    }

    private static String quantity(String ratio) {
        return ratio.replaceFirst(" ratio$", "");
    }
}
