package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.BitSet;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.GramProducts;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * How the support depends on the gaps: which features each member was ever observed beside, and a regression in which
 * every member's filled cells get a coefficient of their own, so that its first one rests on observed cells alone.
 */
public final class GapTally implements Tally<FilledBatch, GapTally> {
    private static final long serialVersionUID = 1L;

    private final WorkingUnits working;
    private final Weighting weighting;
    private final int[] support;
    /** The positions in the support of the members whose filled cells get a coefficient. */
    private final int[] filledMembers;

    private final boolean intercept;
    private final BitSet[] seenBeside;
    /** Over the members, then the filled cells alone of some of them, then the response and the constant. */
    private final Products products;

    public GapTally(WorkingUnits working, Weighting weighting, int[] support, int[] filledMembers, boolean intercept) {
        this.working = working;
        this.weighting = weighting;
        this.support = support;
        this.filledMembers = filledMembers;
        this.intercept = intercept;
        this.seenBeside = new BitSet[support.length];
        Arrays.setAll(seenBeside, member -> new BitSet());
        this.products = new GramProducts(regressors());
    }

    boolean everObservedTogether(int member, int feature) {
        return seenBeside[member].get(feature);
    }

    /** Returns each member's coefficient on its observed cells, in standard errors. */
    double[] strengthsOnObservedCells(double rows) {
        int size = regressors();
        double[][] gram = new double[size][size];
        double[] correlations = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                gram[i][j] = centred(i, j);
            }
            correlations[i] = centred(i, size);
            int member = i < support.length ? i : filledMembers[i - support.length];
            if (gram[i][i] < Sweep.SPANNED * gram[member][member]) {
                // Cells filled with the mean: what is left is rounding.
                gram[i][i] = 0;
            }
        }
        double[][] inverse = Sweep.inverse(gram);
        double[] coefficients = Sweep.times(inverse, correlations);
        int parameters =
                (int) Arrays.stream(coefficients).filter(value -> value != 0).count();
        double total = centred(size, size);
        double scale = Sweep.errorScale(total - Kernels.dot(coefficients, correlations, size), total, rows, parameters);
        double[] strengths = new double[support.length];
        Arrays.setAll(strengths, i -> coefficients[i] == 0 ? 0 : coefficients[i] / Math.sqrt(scale * inverse[i][i]));
        return strengths;
    }

    private int regressors() {
        return support.length + filledMembers.length;
    }

    private double centred(int first, int second) {
        int one = regressors() + 1;
        double means = intercept ? products.dot(first, one) * products.dot(second, one) / products.dot(one, one) : 0;
        return products.dot(first, second) - means;
    }

    @Override
    public GapTally empty() {
        return new GapTally(working, weighting, support, filledMembers, intercept);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        Matrix raw = batch.batch().values();
        double[] roots = weighting.roots(batch, working);
        double[][] vectors = new double[regressors() + 2][];
        for (int member = 0; member < support.length; member++) {
            vectors[member] = working.column(batch, support[member], roots);
            markObservedBeside(support[member], raw, seenBeside[member]);
        }
        for (int k = 0; k < filledMembers.length; k++) {
            vectors[support.length + k] = batch.atGaps(support[filledMembers[k]], vectors[filledMembers[k]]);
        }
        vectors[regressors()] = working.response(batch, roots);
        vectors[regressors() + 1] = roots;
        products.add(vectors, workers);
    }

    /** Most pairs meet within a few rows, and are never looked at again. */
    private static void markObservedBeside(int feature, Matrix raw, BitSet seen) {
        for (int j = seen.nextClearBit(0); j < raw.columns(); j = seen.nextClearBit(j + 1)) {
            for (int i = 0; i < raw.rows() && !seen.get(j); i++) {
                seen.set(j, !Double.isNaN(raw.get(i, feature)) && !Double.isNaN(raw.get(i, j)));
            }
        }
    }

    @Override
    public void merge(GapTally later) {
        products.merge(later.products);
        for (int member = 0; member < support.length; member++) {
            seenBeside[member].or(later.seenBeside[member]);
        }
    }

    @Override
    public long size() {
        return products.size();
    }
}
