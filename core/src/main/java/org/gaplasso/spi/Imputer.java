package org.gaplasso.spi;

import org.gaplasso.data.Matrix;

/** Learns how to fill missing cells from the other features of a row: a fill never sees the response. */
public interface Imputer {
    /**
     * Learns from {@code features}, in which NaN marks a missing cell. Any column may be constant or wholly missing,
     * and any row wholly missing.
     */
    FittedImputer fit(Matrix features, PluginContext context);

    /**
     * Rebuilds what {@link FittedImputer#save()} saved, in this release of the plugin or an earlier one.
     *
     * @param columns the number of columns that the imputer was fitted on
     * @throws org.gaplasso.data.InputException if the state is damaged
     */
    FittedImputer restore(ImputerState state, int columns);

    /**
     * Returns whether the imputer learns from and fills within the {@link Matrix#hasLimits() limits} of censored cells.
     * Otherwise they are plain gaps to it, the pipeline moves a fill that crosses its limit back to it, and the user is told.
     */
    @Unsettled
    default boolean usesLimits() {
        return false;
    }
}
