package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Lets a row that is unusual in its observed cells be unsure in its gaps too, as under a Student distribution: with o
 * observed cells at squared distance d², the conditional variance is multiplied by (ν + d²)/(ν + o). For Gaussian rows
 * d²/o varies by 2/o, and 1/ν is near zero; any excess variation gives 1/ν by the method of moments.
 *
 * @param heaviness 1/ν
 */
record Tails(double heaviness) {
    static final Tails NORMAL = new Tails(0);

    /** So near to normal that measuring each row's distance would not repay its cost. */
    private static final double NEGLIGIBLE = 0.005;

    private static final double HEAVIEST = 0.25;

    static Tails of(Gaussian model, Sample sample, Workers workers) {
        double[][] sums = new double[Sample.LANES][4];
        sample.forEachLane(workers, (lane, patterns) -> {
            Gaussian.Conditional conditional = model.conditional();
            double[] deviations = new double[sample.width()];
            for (Pattern pattern : patterns) {
                double observed = sample.width() - pattern.missing().length;
                conditional.lacking(pattern.missing());
                for (int row : pattern.rows()) {
                    pattern.deviations(sample.rows()[row], model.mean(), deviations);
                    double distance = conditional.squaredDistance(deviations);
                    sums[lane][0] += observed;
                    sums[lane][1] += distance;
                    sums[lane][2] += observed * (observed + 2);
                    sums[lane][3] += distance * distance;
                }
            }
        });
        double[] total = new double[4];
        for (double[] lane : sums) {
            Kernels.addScaled(1, lane, total, total.length);
        }
        double level = total[1] / total[0];
        double excess = total[3] / total[2] / (level * level) - 1;
        // A Student distribution with ν + 2 degrees of freedom has the excess 2/(ν − 2).
        double heaviness = excess / (2 + 2 * excess);
        return heaviness > NEGLIGIBLE ? new Tails(Math.min(heaviness, HEAVIEST)) : NORMAL;
    }

    double factor(double squaredDistance, int observed) {
        return (1 + heaviness * squaredDistance) / (1 + heaviness * observed);
    }
}
