package org.gaplasso.internal.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.internal.rows.FillErrors;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/** Sums every term's gradient at several points. As one matrix product, that costs little more than a single point does. */
final class GradientTally implements Tally<FilledBatch, GradientTally> {
    private static final long serialVersionUID = 1L;

    private final List<Likelihood> points;

    /** By term, and then by point. Without rows until something is added. */
    private double[][] sums = {};

    /** Takes likelihoods that differ in their fits and baseline hazards alone. */
    GradientTally(List<Likelihood> points) {
        this.points = points;
    }

    /** Returns the sums for weights of mean 1, which are the user's times {@code toMeanOne}. It spends the tally. */
    double[][] gradients(double toMeanOne) {
        for (double[] ofTerm : sums) {
            ScoreTally.scale(ofTerm, toMeanOne);
        }
        return sums;
    }

    @Override
    public GradientTally empty() {
        return new GradientTally(points);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        Likelihood any = points.get(0);
        double[] weights = batch.batch().weights();
        List<RowScores> scores =
                points.stream().map(point -> point.scores(batch)).toList();
        double[][] gradients = Kernels.products(
                batch.workingColumns(IntStream.range(0, any.working().width()).toArray(), any.working()),
                scores.stream()
                        .map(rows -> ScoreTally.product(weights, rows.slopes()))
                        .toArray(double[][]::new),
                workers);
        for (int point = 0; any.integrates() && point < points.size(); point++) {
            FillErrors errors = any.errors(batch);
            double[] pulls = ScoreTally.product(weights, scores.get(point).spreadSlopes());
            for (int j = 0; j < gradients.length; j++) {
                gradients[j][point] += errors.dot(j, pulls);
            }
        }
        add(gradients);
    }

    @Override
    public void merge(GradientTally later) {
        add(later.sums);
    }

    private void add(double[][] more) {
        if (sums.length == 0) {
            sums = more;
            return;
        }
        for (int j = 0; j < more.length; j++) {
            Kernels.addScaled(1, more[j], sums[j], points.size());
        }
    }

    @Override
    public long size() {
        return (long) points.size() * points.get(0).working().width();
    }
}
