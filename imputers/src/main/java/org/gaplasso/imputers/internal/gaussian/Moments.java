package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.numeric.Kernels;

/**
 * The mean and covariance that some rows are expected to have, gaps included.
 *
 * @param doubt the mean conditional variance of a gap
 */
record Moments(double[] mean, double[][] covariance, double rows, double doubt) {
    /** Returns these moments, moved on by {@code share} of the way that they came from {@code earlier}. */
    Moments beyond(Moments earlier, double share) {
        double[][] further = new double[mean.length][];
        for (int i = 0; i < further.length; i++) {
            further[i] = beyond(covariance[i], earlier.covariance[i], share);
        }
        return new Moments(beyond(mean, earlier.mean, share), further, rows, doubt);
    }

    private static double[] beyond(double[] now, double[] earlier, double share) {
        double[] further = new double[now.length];
        Kernels.addScaled(1 + share, now, further, now.length);
        Kernels.addScaled(-share, earlier, further, now.length);
        return further;
    }
}
