package org.gaplasso.imputers.internal.gaussian;

/** Dot products over ranges too short to vectorise, which are faster for keeping several sums going at once. */
final class ShortDots {
    private ShortDots() {}

    /** Puts in {@code sums} the products of x, and then of y, with four vectors, over the entries {@code from} to {@code to}. */
    static void eight(double[] x, double[] y, double[][] vectors, int first, int from, int to, double[] sums) {
        double[] vector0 = vectors[first];
        double[] vector1 = vectors[first + 1];
        double[] vector2 = vectors[first + 2];
        double[] vector3 = vectors[first + 3];
        double x0 = 0;
        double x1 = 0;
        double x2 = 0;
        double x3 = 0;
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        double y3 = 0;
        for (int k = from; k < to; k++) {
            x0 += x[k] * vector0[k];
            y0 += y[k] * vector0[k];
            x1 += x[k] * vector1[k];
            y1 += y[k] * vector1[k];
            x2 += x[k] * vector2[k];
            y2 += y[k] * vector2[k];
            x3 += x[k] * vector3[k];
            y3 += y[k] * vector3[k];
        }
        sums[0] = x0;
        sums[1] = x1;
        sums[2] = x2;
        sums[3] = x3;
        sums[4] = y0;
        sums[5] = y1;
        sums[6] = y2;
        sums[7] = y3;
    }

    /** Two running sums, because the wait for one addition to finish is what limits short loops. */
    static double one(double[] a, double[] b, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < to ? a[i] * b[i] : 0);
    }
}
