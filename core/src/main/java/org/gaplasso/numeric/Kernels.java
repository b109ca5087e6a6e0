package org.gaplasso.numeric;

/** Dense vector and matrix products. A result does not depend on the number of threads. */
public final class Kernels {
    private Kernels() {}

    /** Returns Σ a[i]·b[i] over the first {@code length} entries. */
    public static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds {@code factor}·x to y over the first {@code length} entries. */
    public static void addScaled(double factor, double[] x, double[] y, int length) {
        for (int i = 0; i < length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** Returns the symmetric matrix of the dot products of all pairs of {@code vectors}, which have one length. */
    public static double[][] gram(double[][] vectors, Workers workers) {
        double[][] gram = new double[vectors.length][vectors.length];
        workers.forEach(vectors.length, i -> {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = dot(vectors[i], vectors[j], vectors[i].length);
                gram[j][i] = gram[i][j];
            }
        });
        return gram;
    }

    /** Returns the matrix whose entry (i, j) is the dot product of left[i] and right[j], all of one length. */
    public static double[][] products(double[][] left, double[][] right, Workers workers) {
        double[][] products = new double[left.length][right.length];
        workers.forEach(left.length, i -> {
            for (int j = 0; j < right.length; j++) {
                products[i][j] = dot(left[i], right[j], left[i].length);
            }
        });
        return products;
    }
}
