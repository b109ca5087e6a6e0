package org.gaplasso.imputers.internal.gaussian;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * EM for a full covariance: each step shrinks the expected covariance of the completed rows. It stops when the fills of a
 * few rows stop moving. The likelihood would be a poor guide, because it goes on rising while a column that is an exact
 * combination of others is pinned down ever more tightly.
 */
final class FullEm {
    /** Each step goes on by this share of the last. That about halves the steps where gaps are many, and adds none elsewhere. */
    private static final double MOMENTUM = 0.5;

    /** Sampling moves a fill by about p/n of its variance. A step that moves it by this share of that is the last. */
    private static final double SETTLED = 0.02;

    private static final int WATCHED_ROWS = 100;

    private final Completion completion;
    private final Sample watched;
    private final List<Pattern> patterns;

    /** A model with the moments that it was made from, and whether EM had settled. */
    record Outcome(FullModel model, Shrinkage shrinkage, Moments moments, boolean converged) {}

    FullEm(Completion completion) {
        this.completion = completion;
        watched = completion.firstChunk();
        patterns = watched.someWithGaps(WATCHED_ROWS);
    }

    private Outcome step(FullModel model, Shrinkage shrinkage) {
        Moments moments = completion.under(model);
        return new Outcome(shrinkage.apply(moments), shrinkage, moments, patterns.isEmpty());
    }

    /** Steps until the fills move by less than {@code slack} times the usual tolerance. */
    Outcome run(FullModel start, Shrinkage shrinkage, double slack, int maxIterations) {
        FullModel model = start;
        double[] fills = fills(model);
        Moments earlier = null;
        for (int iteration = 1; ; iteration++) {
            Outcome next = step(model, shrinkage);
            Moments moments = next.moments;
            double[] moved = fills(next.model);
            double tolerance = slack * SETTLED * moments.doubt() * watched.width() / moments.rows();
            boolean converged = meanSquare(fills, moved) <= tolerance;
            if (converged || iteration >= maxIterations) {
                return new Outcome(next.model, shrinkage, moments, converged);
            }
            model = earlier == null ? next.model : hastened(next, earlier);
            fills = earlier == null ? moved : fills(model);
            earlier = moments;
        }
    }

    private static FullModel hastened(Outcome plain, Moments earlier) {
        try {
            return plain.shrinkage.apply(plain.moments.beyond(earlier, MOMENTUM));
        } catch (ArithmeticException overshot) {
            return plain.model;
        }
    }

    private double[] fills(FullModel model) {
        DoubleStream.Builder fills = DoubleStream.builder();
        GapBlocks gaps = model.conditional();
        double[] deviations = new double[watched.width()];
        for (Pattern pattern : patterns) {
            gaps.lacking(pattern.missing());
            for (int row : pattern.rows()) {
                pattern.deviations(watched.rows()[row], model.mean(), deviations);
                gaps.complete(deviations);
                for (int j : pattern.missing()) {
                    fills.add(model.mean()[j] + deviations[j]);
                }
            }
        }
        return fills.build().toArray();
    }

    private static double meanSquare(double[] before, double[] after) {
        double sum = 0;
        for (int k = 0; k < before.length; k++) {
            sum += (after[k] - before[k]) * (after[k] - before[k]);
        }
        return sum / Math.max(1, before.length);
    }
}
