package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;

/**
 * Sums of vectors, taken four at a time. The JIT vectorises these loops, as it may not a dot product's, so a matrix times
 * a vector is about three times faster as a sum of its columns.
 */
final class Combinations {
    private Combinations() {}

    /** Writes Σ weights[k]·vectors[k], over the first {@code count} vectors, to the whole of {@code out}. */
    static void sum(double[] weights, double[][] vectors, int count, double[] out) {
        Arrays.fill(out, 0);
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(weights, vectors, k, out);
        }
        for (; k < count; k++) {
            Kernels.addScaled(weights[k], vectors[k], out, out.length);
        }
    }

    private static void addFour(double[] weights, double[][] vectors, int first, double[] out) {
        double a = weights[first];
        double b = weights[first + 1];
        double c = weights[first + 2];
        double d = weights[first + 3];
        double[] vector0 = vectors[first];
        double[] vector1 = vectors[first + 1];
        double[] vector2 = vectors[first + 2];
        double[] vector3 = vectors[first + 3];
        for (int j = 0; j < out.length; j++) {
            out[j] += (a * vector0[j] + b * vector1[j]) + (c * vector2[j] + d * vector3[j]);
        }
    }

    /** Takes the {@code chosen} vectors from the whole of {@code total}. */
    static void subtract(double[][] vectors, int[] chosen, double[] total) {
        int k = 0;
        for (; k + 4 <= chosen.length; k += 4) {
            subtractFour(
                    vectors[chosen[k]], vectors[chosen[k + 1]], vectors[chosen[k + 2]], vectors[chosen[k + 3]], total);
        }
        for (; k < chosen.length; k++) {
            Kernels.addScaled(-1, vectors[chosen[k]], total, total.length);
        }
    }

    private static void subtractFour(double[] a, double[] b, double[] c, double[] d, double[] total) {
        for (int j = 0; j < total.length; j++) {
            total[j] -= (a[j] + b[j]) + (c[j] + d[j]);
        }
    }
}
