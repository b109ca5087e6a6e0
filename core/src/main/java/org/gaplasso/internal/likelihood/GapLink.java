package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.numeric.Workers;

/**
 * Regresses the response on the selected terms and a row's number of gaps, in the rows that lack none of those terms. Gaps
 * that depend on the features alone get no coefficient there, however biased the fit to all rows is.
 */
public final class GapLink implements Tally<FilledBatch, GapLink> {
    private static final long serialVersionUID = 1L;

    /** In standard errors. It only confirms what {@link ResidualTally} has seen more clearly. */
    private static final double CONFIRMED = 3;

    private final WorkingUnits working;
    private final int[] support;
    private final double[] anchor;

    /** The weighted products of the selected terms, the constant, the number of gaps and the response. */
    private final double[][] products;

    private long rows;

    /** Takes the {@code anchor} of a {@link ResidualTally}. */
    public GapLink(WorkingUnits working, int[] support, double[] anchor) {
        this.working = working;
        this.support = support;
        this.anchor = anchor;
        this.products = new double[support.length + 3][support.length + 3];
    }

    public boolean exists() {
        int response = products.length - 1;
        int gaps = response - 1;
        double[] variances =
                IntStream.range(0, response).mapToDouble(k -> products[k][k]).toArray();
        SweptGram fit = new SweptGram(
                k -> Arrays.copyOf(products[k], response),
                variances,
                Arrays.copyOf(products[response], response),
                products[response][response]);
        IntStream.range(0, gaps).forEach(fit::add);
        double gain = Math.pow(fit.coefficient(gaps), 2) * fit.ownVariance(gaps);
        long freedom = rows - fit.members().length - 1;
        return freedom > 0 && gain * freedom > CONFIRMED * CONFIRMED * (fit.residual() - gain);
    }

    @Override
    public GapLink empty() {
        return new GapLink(working, support, anchor);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        double[] added = batch.fillVariances(anchor, working);
        double[] roots = new double[added.length];
        Arrays.setAll(roots, i -> added[i] == 0 ? Math.sqrt(batch.batch().weights()[i]) : 0);
        rows += Arrays.stream(roots).filter(root -> root > 0).count();
        int[] gaps = batch.gapCounts();
        double[] responses = working.response(batch.batch());
        double[][] vectors = new double[products.length][];
        Arrays.setAll(vectors, k -> k < support.length ? working.column(batch, support[k], roots) : roots.clone());
        for (int i = 0; i < roots.length; i++) {
            vectors[vectors.length - 2][i] *= gaps[i];
            vectors[vectors.length - 1][i] *= responses[i];
        }
        add(Kernels.gram(vectors, workers));
    }

    @Override
    public void merge(GapLink later) {
        rows += later.rows;
        add(later.products);
    }

    private void add(double[][] more) {
        for (int k = 0; k < products.length; k++) {
            Kernels.addScaled(1, more[k], products[k], products.length);
        }
    }

    @Override
    public long size() {
        return (long) products.length * products.length;
    }
}
