package org.gaplasso.internal.evidence;

import java.util.Arrays;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Weighted sums within each unit, a row or a group: of some working columns, and of those times the residual. If there are
 * too many units, several share a bucket, which loses little because they are independent.
 */
public final class UnitSums implements Tally<FilledBatch, UnitSums> {
    private static final long serialVersionUID = 1L;
    private static final int MOST_BUCKETS = 2048;

    private final WorkingUnits working;
    private final Weighting weighting;
    private final LinearFit fit;
    private final int[] columns;
    private final long units;
    private final boolean grouped;

    /** By column, with the constant last, and then by bucket. Empty until something is added. */
    private double[][] scores = {};

    private double[][] levels = {};

    /** Takes the residuals from a fit in working units. */
    public UnitSums(
            WorkingUnits working, Weighting weighting, LinearFit fit, int[] columns, long units, boolean grouped) {
        this.working = working;
        this.weighting = weighting;
        this.fit = fit;
        this.columns = columns;
        this.units = units;
        this.grouped = grouped;
    }

    int buckets() {
        return (int) Math.min(units, MOST_BUCKETS);
    }

    /** Returns whether each bucket is one group. */
    boolean holdsGroups() {
        return grouped && units <= MOST_BUCKETS;
    }

    /** Returns the sums of weight × residual × column; the slot after the columns is the constant's. */
    double[] scores(int slot) {
        return scores[slot];
    }

    /** Returns the sums of weight × column. Except for the constant, they are taken only if the buckets hold groups. */
    double[] levels(int slot) {
        return levels[slot];
    }

    @Override
    public UnitSums empty() {
        return new UnitSums(working, weighting, fit, columns, units, grouped);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        allocate();
        Weighting.Weighted weighted = weighting.weigh(batch);
        int n = batch.batch().size();
        double[] predictors = working.predict(batch, fit);
        double[] weights = new double[n];
        double[] pulls = new double[n];
        int[] bucket = new int[n];
        int buckets = buckets();
        for (int i = 0; i < n; i++) {
            weights[i] = weighted.roots()[i] * weighted.roots()[i];
            pulls[i] = weights[i] * (weighted.responses()[i] - predictors[i]);
            bucket[i] = (int) (batch.batch().units()[i] % buckets);
        }
        double[] cells = new double[n];
        for (int k = 0; k < columns.length; k++) {
            scatter(working.column(batch, columns[k], pulls, cells), bucket, scores[k]);
            if (holdsGroups()) {
                scatter(working.column(batch, columns[k], weights, cells), bucket, levels[k]);
            }
        }
        scatter(pulls, bucket, scores[columns.length]);
        scatter(weights, bucket, levels[columns.length]);
    }

    private static void scatter(double[] values, int[] bucket, double[] sums) {
        for (int i = 0; i < values.length; i++) {
            sums[bucket[i]] += values[i];
        }
    }

    @Override
    public void merge(UnitSums later) {
        allocate();
        for (int k = 0; k < later.scores.length; k++) {
            Kernels.addScaled(1, later.scores[k], scores[k], scores[k].length);
            Kernels.addScaled(1, later.levels[k], levels[k], levels[k].length);
        }
    }

    private void allocate() {
        if (scores.length == 0) {
            scores = new double[columns.length + 1][buckets()];
            levels = new double[columns.length + 1][];
            Arrays.setAll(levels, k -> new double[holdsGroups() || k == columns.length ? buckets() : 0]);
        }
    }

    @Override
    public long size() {
        return 2L * (columns.length + 1) * buckets();
    }
}
