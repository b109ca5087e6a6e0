package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import org.gaplasso.internal.rows.FillErrors;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Sums the log-likelihood, and its gradient and information for some working columns and then the constant, with the
 * user's weights.
 */
final class ScoreTally implements Tally<FilledBatch, ScoreTally> {
    private static final long serialVersionUID = 1L;

    private final Likelihood likelihood;
    private final int[] columns;
    private final int slots;
    private final double[] gradient;

    /** How many of the last slots the information is wanted with. */
    private final int informed;

    /** Whether a row's spread may only add to the information, which keeps that from being negative. */
    private final boolean convex;

    /** What the rows' predictors tell, which is never negative. Without rows if no information was asked for. */
    private final double[][] information;

    /** What their spreads add to it, or take from it. */
    private final double[][] fromSpreads;

    private final @Nullable BaselineInformation ofBaseline;
    private double value;
    private double squaredSlopes;
    private double informations;
    private double ownInformations;

    ScoreTally(Likelihood likelihood, int[] columns, int informed, boolean convex) {
        this.likelihood = likelihood;
        this.columns = columns;
        this.slots = columns.length + 1;
        this.informed = informed;
        this.convex = convex;
        this.gradient = new double[slots];
        this.information = new double[informed > 0 ? slots : 0][informed];
        this.fromSpreads =
                informed > 0 && likelihood.integrates() ? new double[columns.length][informed - 1] : new double[0][];
        this.ofBaseline =
                informed > 0 && likelihood.isTimed() ? new BaselineInformation(likelihood.baseline(), slots) : null;
    }

    /** Returns the sums for weights of mean 1, which are the user's times {@code toMeanOne}. It spends the tally. */
    Score score(double toMeanOne) {
        if (ofBaseline != null) {
            ofBaseline.subtractFrom(information);
        }
        double[][] whole = information.clone();
        for (int j = 0; j < whole.length; j++) {
            scale(information[j], toMeanOne);
            if (j < fromSpreads.length) {
                whole[j] = information[j].clone();
                Kernels.addScaled(toMeanOne, fromSpreads[j], whole[j], informed - 1);
            }
        }
        scale(gradient, toMeanOne);
        return new Score(
                likelihood,
                columns,
                toMeanOne * (value + likelihood.baseline().remainder()),
                gradient,
                whole,
                information,
                new Score.Scatter(squaredSlopes, informations, ownInformations));
    }

    static void scale(double[] values, double factor) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= factor;
        }
    }

    @Override
    public ScoreTally empty() {
        return new ScoreTally(likelihood, columns, informed, convex);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        RowScores scores = likelihood.scores(batch);
        double[] weights = batch.batch().weights();
        int n = weights.length;
        double[] pulls = new double[n];
        for (int i = 0; i < n; i++) {
            double told = weights[i] * scores.informations()[i];
            pulls[i] = weights[i] * scores.slopes()[i];
            value += weights[i] * scores.values()[i];
            gradient[columns.length] += pulls[i];
            squaredSlopes += pulls[i] * scores.slopes()[i];
            informations += told;
            ownInformations += told * (1 - scores.informations()[i] * scores.spreads()[i] * scores.spreads()[i]);
        }
        double[][] values = batch.workingColumns(columns, likelihood.working());
        Kernels.addScaled(1, Kernels.dots(values, pulls), gradient, columns.length);
        if (likelihood.integrates()) {
            FillErrors errors = likelihood.errors(batch);
            Arrays.setAll(pulls, i -> weights[i] * scores.spreadSlopes()[i]);
            for (int k = 0; k < columns.length; k++) {
                gradient[k] += errors.dot(columns[k], pulls);
            }
        }
        if (informed > 0) {
            addInformation(batch, values, scores, workers);
        }
    }

    /** With loadings u, a row tells h·(x + βu)(x + βu)ᵀ + γ·uuᵀ, which completes the square of its three informations. */
    private void addInformation(FilledBatch batch, double[][] values, RowScores scores, Workers workers) {
        double[] weights = batch.batch().weights();
        int n = weights.length;
        double[] roots = new double[n];
        Arrays.setAll(roots, i -> Math.sqrt(weights[i] * scores.firmInformation(i)));
        double[][] vectors = new double[slots][];
        Arrays.setAll(vectors, k -> k < columns.length ? product(values[k], roots) : roots);
        if (likelihood.integrates()) {
            double[] shifts = new double[n];
            double[] rests = new double[n];
            for (int i = 0; i < n; i++) {
                shifts[i] = roots[i] > 0 ? weights[i] * scores.crossInformations()[i] / roots[i] : 0;
                double rest = weights[i] * scores.spreadInformations()[i] - shifts[i] * shifts[i];
                rests[i] = convex ? Math.max(0, rest) : rest;
            }
            double[][] loadings = new double[columns.length][n];
            double[][] weighted = new double[columns.length][];
            for (int k = 0; k < columns.length; k++) {
                likelihood.errors(batch).addTo(loadings[k], columns[k], 1);
                Kernels.addScaled(1, product(loadings[k], shifts), vectors[k], n);
                weighted[k] = product(loadings[k], rests);
            }
            double[][] newest = Arrays.copyOfRange(loadings, slots - informed, columns.length);
            add(Kernels.products(weighted, newest, workers), fromSpreads);
        }
        add(
                informed == slots
                        ? Kernels.gram(vectors, workers)
                        : Kernels.products(vectors, Arrays.copyOfRange(vectors, slots - informed, slots), workers),
                information);
        if (ofBaseline != null) {
            ofBaseline.add(vectors, batch, scores);
        }
    }

    static double[] product(double[] left, double[] right) {
        double[] product = new double[left.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = left[i] * right[i];
        }
        return product;
    }

    private static void add(double[][] more, double[][] sums) {
        for (int j = 0; j < sums.length; j++) {
            Kernels.addScaled(1, more[j], sums[j], sums[j].length);
        }
    }

    @Override
    public void merge(ScoreTally later) {
        value += later.value;
        squaredSlopes += later.squaredSlopes;
        informations += later.informations;
        ownInformations += later.ownInformations;
        Kernels.addScaled(1, later.gradient, gradient, slots);
        add(later.information, information);
        add(later.fromSpreads, fromSpreads);
        if (ofBaseline != null && later.ofBaseline != null) {
            ofBaseline.merge(later.ofBaseline);
        }
    }

    @Override
    public long size() {
        return (2L * informed + 1) * slots;
    }
}
