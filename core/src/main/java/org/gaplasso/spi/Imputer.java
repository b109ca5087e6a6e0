package org.gaplasso.spi;

import java.util.List;
import java.util.Optional;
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

    /** Returns whether the imputer cannot work under a family. The user is then told so before any work. */
    @Unsettled
    default boolean refuses(Family family) {
        return false;
    }

    /**
     * Returns the ascending positions of the only rows to fit; empty for all. The others are counted, and are still
     * predicted and scored. The context names each feature by its table column. Like {@link #submodels} and {@link
     * #copies}, this is for an imputer that is not {@link PluginFactory#distributable() distributable}.
     *
     * @throws org.gaplasso.data.InputException if too few rows are left
     */
    @Unsettled
    default Optional<int[]> rowsToFit(Matrix features, PluginContext context) {
        return Optional.empty();
    }

    /**
     * Returns sets of rows that each get a model of their own, selected among the columns that they have. The rows of a
     * set ascend and have the same gaps, and no two sets do. A new row with just those gaps is predicted by that model,
     * and any other is filled for the model of all rows. Relative hazards cannot be split in this way.
     */
    @Unsettled
    default List<int[]> submodels(Matrix features, PluginContext context) {
        return List.of();
    }

    /**
     * Returns how many copies a fit should {@link #draw}: two or more, or zero to fit the filled table. The selector then
     * chooses on the stacked copies, and each copy's refit is pooled by Rubin's rules. New rows are filled as ever.
     */
    @Unsettled
    default int copies() {
        return 0;
    }

    /**
     * Returns {@code count} copies of a table with each gap drawn at random, within its limits. The draws must be proper:
     * they vary by the doubt about the imputer's parameters too. In a fit, the last columns stand for the response.
     */
    @Unsettled
    default List<Matrix> draw(Matrix table, int count, PluginContext context) {
        throw new UnsupportedOperationException("an imputer with copies() must override draw()");
    }
}
