package org.gaplasso.numeric;

/** The loops in plain Java, with enough independent sums to keep the processor busy. */
final class ScalarLoops implements Loops {
    /** So many products are added to a sum between loading and storing it. */
    private static final int STEP = 4;

    @Override
    public double dot(double[] a, double[] b, int length) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        double sum4 = 0;
        double sum5 = 0;
        double sum6 = 0;
        double sum7 = 0;
        int whole = length & -8;
        for (int i = 0; i < whole; i += 8) {
            sum0 += a[i] * b[i];
            sum1 += a[i + 1] * b[i + 1];
            sum2 += a[i + 2] * b[i + 2];
            sum3 += a[i + 3] * b[i + 3];
            sum4 += a[i + 4] * b[i + 4];
            sum5 += a[i + 5] * b[i + 5];
            sum6 += a[i + 6] * b[i + 6];
            sum7 += a[i + 7] * b[i + 7];
        }
        double sum = ((sum0 + sum4) + (sum1 + sum5)) + ((sum2 + sum6) + (sum3 + sum7));
        for (int i = whole; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public void addProducts(double[][] left, double[][] right, int from, int to, int reach, double[][] sums) {
        double[][] across = new double[STEP][right.length];
        int k = from;
        for (; k + STEP <= to; k += STEP) {
            transpose(right, k, across);
            addStep(left, k, across, reach, sums);
        }
        if (k < to) {
            addProducts(lastStep(left, k, to), lastStep(right, k, to), 0, STEP, reach, sums);
        }
    }

    /** Returns the few entries from k on, with zeros to make up a whole step. */
    private static double[][] lastStep(double[][] vectors, int k, int to) {
        double[][] padded = new double[vectors.length][];
        for (int i = 0; i < vectors.length; i++) {
            padded[i] = new double[STEP];
            System.arraycopy(vectors[i], k, padded[i], 0, to - k);
        }
        return padded;
    }

    private static void transpose(double[][] right, int k, double[][] across) {
        for (int j = 0; j < right.length; j++) {
            double[] vector = right[j];
            across[0][j] = vector[k];
            across[1][j] = vector[k + 1];
            across[2][j] = vector[k + 2];
            across[3][j] = vector[k + 3];
        }
    }

    private static void addStep(double[][] left, int k, double[][] across, int reach, double[][] sums) {
        for (int i = 0; i < left.length; i++) {
            addStep(left[i], k, across, sums[i], Math.min(sums[i].length, i + reach + 1));
        }
    }

    /** No sum here waits for another, so the JIT vectorises the loop without changing a bit. */
    private static void addStep(double[] vector, int k, double[][] across, double[] sums, int count) {
        double left0 = vector[k];
        double left1 = vector[k + 1];
        double left2 = vector[k + 2];
        double left3 = vector[k + 3];
        double[] right0 = across[0];
        double[] right1 = across[1];
        double[] right2 = across[2];
        double[] right3 = across[3];
        for (int j = 0; j < count; j++) {
            double sum = MultiplyAdd.of(left0, right0[j], sums[j]);
            sum = MultiplyAdd.of(left1, right1[j], sum);
            sum = MultiplyAdd.of(left2, right2[j], sum);
            sums[j] = MultiplyAdd.of(left3, right3[j], sum);
        }
    }
}
