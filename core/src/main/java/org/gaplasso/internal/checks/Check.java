package org.gaplasso.internal.checks;

/** Looks for one way in which a fit can mislead. */
interface Check {
    /**
     * Returns what the user should hear, and which verdicts may not stand.
     *
     * @param earlier what the checks before this one found, so that one fault is not reported under two names
     */
    Findings examine(Specimen specimen, Findings earlier);
}
