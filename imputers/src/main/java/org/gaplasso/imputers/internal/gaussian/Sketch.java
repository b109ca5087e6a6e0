package org.gaplasso.imputers.internal.gaussian;

import java.util.Random;
import org.gaplasso.numeric.Workers;

/** A serviceable model without any search: a barely shrunk covariance where there are rows enough, or else a few factors. */
final class Sketch {
    private static final int WIDEST_FULL = 400;
    private static final int ROWS_PER_COLUMN = 4;
    private static final int FACTORS = 8;
    private static final double PRIOR_ROWS = 2;
    private static final int STEPS = 5;
    private static final double SLACK = 30;

    private Sketch() {}

    static Gaussian of(Sample sample, Random random, Workers workers) {
        int p = sample.width();
        if (p <= WIDEST_FULL && p * ROWS_PER_COLUMN <= sample.size()) {
            return improve(FullModel.independent(p), sample, STEPS, workers);
        }
        int rank = Math.min(FACTORS, Math.min(p - 1, sample.size() / (2 * ROWS_PER_COLUMN)));
        return improve(NewFactors.grow(FactorModel.independent(p), rank, sample, random), sample, STEPS, workers);
    }

    static Gaussian improve(Gaussian model, Sample sample, int steps, Workers workers) {
        if (model instanceof FactorModel factors) {
            return new FactorEm(sample, workers).run(factors, SLACK, steps).model();
        }
        Shrinkage slight = Shrinkage.ToFactors.of(FactorModel.independent(sample.width()), PRIOR_ROWS);
        return new FullEm(Completion.of(sample, workers))
                .run((FullModel) model, slight, SLACK, steps)
                .model();
    }
}
