package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.BitSet;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.GramProducts;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.numeric.SweptGram;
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
    double[] strengthsOnObservedCells(ErrorLevel noise, double meanInformation) {
        int size = regressors();
        double toMean = meanInformation / products.weight();
        double[][] gram = new double[size][size];
        double[] variances = new double[size];
        double[] covariances = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                gram[i][j] = centred(i, j) * toMean;
            }
            variances[i] = gram[i][i];
            covariances[i] = centred(i, products.response()) * toMean;
        }
        SweptGram fit = new SweptGram(
                j -> gram[j], variances, covariances, centred(products.response(), products.response()) * toMean);
        for (int i = 0; i < size; i++) {
            // Of cells filled with the mean, what is left is rounding.
            if (i < support.length
                    || variances[i] > SubsetCholesky.SPANNED * variances[filledMembers[i - support.length]]) {
                fit.add(i);
            }
        }
        double scale = noise.ofCoefficient(fit);
        double[] strengths = new double[support.length];
        Arrays.setAll(strengths, i -> fit.contains(i) ? fit.coefficient(i) * Math.sqrt(fit.ownVariance(i) / scale) : 0);
        return strengths;
    }

    private int regressors() {
        return support.length + filledMembers.length;
    }

    private double centred(int first, int second) {
        int one = products.constant();
        double means = intercept ? products.dot(first, one) * products.dot(second, one) / products.dot(one, one) : 0;
        return products.dot(first, second) - means;
    }

    @Override
    public GapTally empty() {
        return new GapTally(working, weighting, support, filledMembers, intercept);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        BitSet[] observed = new BitSet[working.width()];
        Weighting.Weighted weighted = weighting.weigh(batch);
        double[] roots = weighted.roots();
        double[][] vectors = new double[products.vectors()][];
        for (int member = 0; member < support.length; member++) {
            vectors[member] = working.column(batch, support[member], roots);
            markObservedBeside(support[member], batch, observed, seenBeside[member]);
        }
        for (int k = 0; k < filledMembers.length; k++) {
            vectors[support.length + k] =
                    batch.atGaps(support[filledMembers[k]], vectors[filledMembers[k]], new double[roots.length]);
        }
        vectors[products.response()] = weighted.rootedResponses();
        vectors[products.constant()] = roots;
        products.add(vectors, workers);
    }

    /** Most pairs meet in the first batch, and are never looked at again. */
    private static void markObservedBeside(int feature, FilledBatch batch, BitSet[] observed, BitSet seen) {
        BitSet own = batch.observed(feature);
        for (int j = seen.nextClearBit(0); j < observed.length; j = seen.nextClearBit(j + 1)) {
            observed[j] = observed[j] == null ? batch.observed(j) : observed[j];
            seen.set(j, own.intersects(observed[j]));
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
