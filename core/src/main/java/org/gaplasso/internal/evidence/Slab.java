package org.gaplasso.internal.evidence;

import java.util.Arrays;

/**
 * The prior of an effect that is not zero, per standard deviation of its feature. It mixes moment priors, β²·N(β; 0, τ²)/τ²,
 * whose modes are spread as the clear effects are. They have no mass at zero, so a well-measured feature with next to no
 * effect gets next to no probability.
 *
 * @param variances τ² of each component
 */
record Slab(double[] variances) {
    private static final int COMPONENTS = 3;

    /** Takes the sizes of the clear effects, or if there are none the size that could be seen. */
    static Slab like(double[] sizes, double visible) {
        double[] sorted = sizes.length > 0 ? Arrays.stream(sizes).sorted().toArray() : new double[] {visible};
        double[] variances = new double[COMPONENTS];
        for (int k = 0; k < COMPONENTS; k++) {
            double mode = sorted[(int) ((k + 0.5) / COMPONENTS * sorted.length)];
            variances[k] = mode * mode / 2;
        }
        return new Slab(variances);
    }

    double typical() {
        return Math.sqrt(2 * variances[COMPONENTS / 2]);
    }

    /** Returns the logarithm of the Bayes factor of an effect against none, given an estimate and its variance. */
    double logFactor(double estimate, double variance) {
        if (!(variance < Double.POSITIVE_INFINITY)) {
            return 0;
        }
        double squared = estimate * estimate / variance;
        double widest = variances[COMPONENTS - 1] / (variances[COMPONENTS - 1] + variance);
        double sum = 0;
        for (double prior : variances) {
            double kept = prior / (prior + variance);
            double lost = variance / (prior + variance);
            sum += lost * Math.sqrt(lost) * (1 + kept * squared) * Math.exp((kept - widest) * squared / 2);
        }
        return Math.log(sum / COMPONENTS) + widest * squared / 2;
    }
}
