package org.gaplasso.internal.rows;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Workers;

/** Takes the products of the weighted rows in each part of a partition, in one pass. */
public final class ProductTally implements Tally<FilledBatch, ProductTally> {
    private static final long serialVersionUID = 1L;

    private final WorkingUnits working;
    private final Weighting weighting;
    private final Partition partition;
    private final Products[] parts;
    private final boolean marksGaps;

    public ProductTally(WorkingUnits working, Weighting weighting, Partition partition, Products form) {
        this(working, weighting, partition, form, false);
    }

    /** Returns a tally for {@link GapProducts}: after the usual vectors comes one for each column, marking its gaps. */
    public static ProductTally markingGaps(WorkingUnits working, Partition partition) {
        return new ProductTally(working, Weighting.NONE, partition, new GramProducts(2 * working.width()), true);
    }

    private ProductTally(
            WorkingUnits working, Weighting weighting, Partition partition, Products form, boolean marksGaps) {
        this.marksGaps = marksGaps;
        this.working = working;
        this.weighting = weighting;
        this.partition = partition;
        this.parts = new Products[partition.parts()];
        Arrays.setAll(parts, part -> form.empty());
    }

    public List<Products> parts() {
        return List.of(parts);
    }

    @Override
    public ProductTally empty() {
        return new ProductTally(working, weighting, partition, parts[0], marksGaps);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        int p = working.width();
        double[] roots = weighting.roots(batch, working);
        double[][] vectors = new double[marksGaps ? 2 * p + 2 : p + 2][];
        for (int j = 0; j < p; j++) {
            vectors[j] = working.column(batch, j, roots);
        }
        vectors[p] = working.response(batch, roots);
        vectors[p + 1] = roots;
        for (int j = 0; marksGaps && j < p; j++) {
            vectors[p + 2 + j] = batch.atGaps(j, roots);
        }
        if (parts.length == 1) {
            parts[0].add(vectors, workers);
            return;
        }
        int[][] rowsByPart = batch.batch().rowsByPart(partition);
        for (int part = 0; part < parts.length; part++) {
            if (rowsByPart[part].length > 0) {
                parts[part].add(pick(vectors, rowsByPart[part]), workers);
            }
        }
    }

    private static double[][] pick(double[][] vectors, int[] rows) {
        double[][] picked = new double[vectors.length][];
        Arrays.setAll(picked, j -> pick(vectors[j], rows));
        return picked;
    }

    private static double[] pick(double[] vector, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = vector[rows[i]];
        }
        return picked;
    }

    @Override
    public void merge(ProductTally later) {
        for (int part = 0; part < parts.length; part++) {
            parts[part].merge(later.parts[part]);
        }
    }

    @Override
    public long size() {
        return parts.length * parts[0].size();
    }
}
