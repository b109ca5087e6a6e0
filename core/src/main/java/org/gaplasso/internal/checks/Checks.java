package org.gaplasso.internal.checks;

import java.util.List;

/** Runs the checks, from the gravest fault to the mildest. */
public final class Checks {
    private static final List<Check> ALL = List.of(
            new CensoredTime(),
            new Leak(),
            new SkewedResponse(),
            new InfluentialRows(),
            new RepeatedGroups(),
            new InformativeGaps(),
            new CurvedEffects());

    /** With fewer rows than this beyond the terms selected, nothing can be told from chance. */
    private static final int FEWEST_SPARE_ROWS = 10;

    private Checks() {}

    /** Stops at a fault that spoils the whole fit, since its residuals then show nothing else. */
    public static Findings of(CheckedFit fitted, TableOrigin origin) {
        Findings found = Findings.NONE;
        if (fitted.terms().isEmpty()
                || !fitted.response().varies()
                || fitted.rows().count() < fitted.likelihood().fit().support().length + FEWEST_SPARE_ROWS) {
            return found;
        }
        Specimen specimen = new Specimen(fitted, origin);
        for (Check check : ALL) {
            if (found.doubts().general().isEmpty()) {
                found = found.and(check.examine(specimen, found));
            }
        }
        return found;
    }
}
