package org.gaplasso.experiments.internal.score;
/** What is recorded about one fit. In lower case these are the columns of trials.csv. */
public enum Measure {
    EXACT_SUPPORT,
    F1,
    SELECTED,
    FALSE_FEATURES,
    MISSED_FEATURES,
    LINF_ERROR,
    L2_ERROR,
    IMPUTATION_ERROR,
    HELD_OUT_R2,
    SECONDS,
    ORACLE_EXACT_SUPPORT,
    ORACLE_F1,
    ORACLE_LINF_ERROR,
    ORACLE_L2_ERROR,
    FIRM,
    FALSE_FIRM,
    ANY_FALSE_FIRM,
    TRUE_FEATURES,
    TRUE_FIRM,
    OTHER_FEATURES,
    OTHER_ABSENT,
    /** True features whose effect is at least their stated detectable size. */
    DETECTABLE,
    DETECTABLE_ABSENT,
    /** R², AUC, deviance explained or concordance, as the response calls for. */
    HELD_OUT_SCORE,
    /** What the fit itself said of that score. */
    STATED_HELD_OUT,
    /** The mean of coefficient / truth over the true features that were selected. */
    COEFFICIENT_RATIO,
    INTERVALS,
    COVERING,
    TRUE_INTERVALS,
    TRUE_COVERING,
    ANY_WARNING
}
