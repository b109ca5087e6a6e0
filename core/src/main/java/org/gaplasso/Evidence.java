package org.gaplasso;

import java.util.List;

/** How far to trust what the fit says about one feature. */
public interface Evidence {
    /** The verdict on a feature. */
    enum Status {
        /** Selected, and it survives resampling and doubt about the fill. */
        FIRM,
        /** Selected, but unstable, or resting mostly on filled cells, or interchangeable with a rival. */
        TENTATIVE,
        /** Not selected, and the data could have shown an effect as large as the smallest selected one. */
        ABSENT,
        /** Not selected, and the data could not have shown such an effect. */
        UNDETERMINED
    }

    /** Returns the verdict. */
    Status status();

    /** Returns the probability that the feature has an effect of its own; NaN if it could not be weighed. */
    default double probability() {
        return Double.NaN;
    }

    /** Returns why, as a short phrase such as "chosen in only 40% of half-samples". */
    String reason();

    /** Returns the share of half-samples in which the feature was selected; NaN if there were too few rows. */
    double selectionFrequency();

    /** Returns the share of the rows used in which the feature was observed. */
    double observedShare();

    /**
     * Returns the smallest coefficient, in the user's units, that this table would very likely have revealed beside the
     * other selected features; infinite if it could reveal none.
     */
    double detectableEffect();

    /** Returns the features that the data cannot tell from this one, closest first. */
    List<String> rivals();
}
