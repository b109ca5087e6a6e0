package org.gaplasso.numeric;

/**
 * Dense vector and matrix products. A result is the same to the last bit on any number of threads. Matrix products
 * use fused multiply-add, so their last bits differ on a processor or JVM that lacks it.
 *
 * <p>Long jobs use the Vector API if the JVM was started with {@code --add-modules jdk.incubator.vector} or, which
 * prints no warning, {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED}.
 */
public final class Kernels {
    /** Vectors gain nothing below this length. */
    private static final int TINY = 24;

    /** Products below this length are not counted as work, since threads would fight over the counter. */
    private static final int SHORT = 400;

    private static final Loops SCALAR = new ScalarLoops();

    private Kernels() {}

    /** Starts to compile the fast loops in the background. Call it before a long job, while a core is idle. */
    public static void warmUp() {
        FastPath.start();
    }

    /** Returns Σ a[i]·b[i] over the first {@code length} entries. */
    public static double dot(double[] a, double[] b, int length) {
        return loops(length).dot(a, b, length);
    }

    /** Returns the loops for a product of this length. */
    static Loops loops(int length) {
        return length < TINY ? SCALAR : length < SHORT ? FastPath.loops() : FastPath.loops(length);
    }

    /** Returns the {@link #dot} of each of {@code vectors} with the whole of {@code other}. That is faster than one by one. */
    public static double[] dots(double[][] vectors, double[] other) {
        Loops loops = other.length < TINY ? SCALAR : FastPath.loops((long) vectors.length * other.length);
        double[] dots = new double[vectors.length];
        int k = 0;
        for (; k + 4 <= dots.length; k += 4) {
            loops.dotFour(vectors, k, other, other.length, dots);
        }
        for (; k < dots.length; k++) {
            dots[k] = loops.dot(vectors[k], other, other.length);
        }
        return dots;
    }

    /** Adds {@code factor}·x to y over the first {@code length} entries. */
    public static void addScaled(double factor, double[] x, double[] y, int length) {
        // The JIT vectorises this loop as well as the Vector API would.
        for (int i = 0; i < length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** Returns the symmetric matrix of the dot products of all pairs of {@code vectors}, which have one length. */
    public static double[][] gram(double[][] vectors, Workers workers) {
        double[][] gram = new double[vectors.length][vectors.length];
        addGram(vectors, gram, workers);
        BlockedProducts.mirror(gram);
        return gram;
    }

    /**
     * Adds the lower triangle of {@link #gram} to {@code sums}, whose row i needs only i + 1 entries. Any further ones are
     * left with no meaning.
     */
    public static void addGram(double[][] vectors, double[][] sums, Workers workers) {
        new BlockedProducts(vectors, vectors, true).addTo(sums, workers);
    }

    /**
     * Returns the matrix whose entry (i, j) is the dot product of left[i] and right[j], all of one length. It is fastest
     * with the larger set on the left.
     */
    public static double[][] products(double[][] left, double[][] right, Workers workers) {
        double[][] products = new double[left.length][right.length];
        new BlockedProducts(left, right, false).addTo(products, workers);
        return products;
    }
}
