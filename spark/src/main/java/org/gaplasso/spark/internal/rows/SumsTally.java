package org.gaplasso.spark.internal.rows;

import java.util.Objects;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.MergeableImputer;
import org.jspecify.annotations.Nullable;

/** Adds up what a {@link MergeableImputer} learns from. */
final class SumsTally implements Tally<Batch, SumsTally> {
    private static final long serialVersionUID = 1L;

    private final ImputerRecipe recipe;
    private final double[] means;
    private double @Nullable [] sums;
    private transient @Nullable Named<Imputer> imputer;

    SumsTally(ImputerRecipe recipe, double[] means) {
        this.recipe = recipe;
        this.means = means;
    }

    double[] sums() {
        return Objects.requireNonNull(sums, "no rows were tallied");
    }

    @Override
    public SumsTally empty() {
        return new SumsTally(recipe, means);
    }

    @Override
    public void add(Batch batch, Workers workers) {
        MergeableImputer plugin = (MergeableImputer) imputer().plugin();
        add(imputer().blame().call(() -> plugin.sums(batch.values(), means.clone())));
    }

    @Override
    public void merge(SumsTally later) {
        if (later.sums != null) {
            add(later.sums);
        }
    }

    /** Only the plugin knows; a number for each pair of columns is the most that is likely. */
    @Override
    public long size() {
        return (long) means.length * means.length;
    }

    private void add(double[] more) {
        if (sums == null) {
            sums = more.clone();
        } else if (sums.length == more.length) {
            Kernels.addScaled(1, more, sums, sums.length);
        } else {
            throw imputer()
                    .blame()
                    .broken("returned " + sums.length + " sums for some rows and " + more.length + " for others");
        }
    }

    private Named<Imputer> imputer() {
        if (imputer == null) {
            imputer = recipe.make();
        }
        return imputer;
    }
}
