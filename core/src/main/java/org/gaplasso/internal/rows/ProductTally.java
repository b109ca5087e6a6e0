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

    /**
     * Tallies products of the given form. If that has twice the table's features, as for {@link GapProducts}, the second
     * half mark the gaps of the first.
     */
    public ProductTally(WorkingUnits working, Weighting weighting, Partition partition, Products form) {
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
        return new ProductTally(working, weighting, partition, parts[0]);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        Products form = parts[0];
        Weighting.Weighted weighted = weighting.weigh(batch);
        double[] roots = weighted.roots();
        int[][] rowsByPart = batch.batch().rowsByPart(partition);
        int p = working.width();
        double[][][] vectors = new double[parts.length][form.vectors()][];
        double[] cells = new double[roots.length];
        for (int j = 0; j < form.features(); j++) {
            deal(
                    j < p ? working.column(batch, j, roots, cells) : batch.atGaps(j - p, roots, cells),
                    rowsByPart,
                    j,
                    vectors);
        }
        deal(weighted.rootedResponses(), rowsByPart, form.response(), vectors);
        deal(roots, rowsByPart, form.constant(), vectors);
        for (int part = 0; part < parts.length; part++) {
            if (rowsByPart[part].length > 0) {
                parts[part].add(vectors[part], workers);
                parts[part].addRow(weighted.extraRow().apply(rowsByPart[part]));
            }
        }
    }

    /** Copies each part's entries of a vector to its slot. */
    private static void deal(double[] vector, int[][] rowsByPart, int slot, double[][][] vectors) {
        for (int part = 0; part < vectors.length; part++) {
            int[] rows = rowsByPart[part];
            vectors[part][slot] = rows.length == vector.length ? vector.clone() : Response.pick(vector, rows);
        }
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
