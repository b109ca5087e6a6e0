package org.gaplasso.numeric;

/** The loops in plain Java, with enough independent sums to keep the processor busy. */
final class ScalarLoops implements Loops {
    /** Vectors are taken in slices this long, which stay in the cache. */
    private static final int SLICE = 256;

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
        for (int start = from; start < to; start += SLICE) {
            for (int i = 0; i < left.length; i += 2) {
                for (int j = 0; j < right.length && j - i - 1 <= reach; j += 4) {
                    addTile(left, i, right, j, start, Math.min(to, start + SLICE), sums);
                }
            }
        }
    }

    /** Two left vectors by four right ones, with the sums in registers. */
    private static void addTile(double[][] left, int i, double[][] right, int j, int from, int to, double[][] sums) {
        double[] upper = left[i];
        double[] lower = left[i + 1];
        double[] right0 = right[j];
        double[] right1 = right[j + 1];
        double[] right2 = right[j + 2];
        double[] right3 = right[j + 3];
        double upper0 = sums[i][j];
        double upper1 = sums[i][j + 1];
        double upper2 = sums[i][j + 2];
        double upper3 = sums[i][j + 3];
        double lower0 = sums[i + 1][j];
        double lower1 = sums[i + 1][j + 1];
        double lower2 = sums[i + 1][j + 2];
        double lower3 = sums[i + 1][j + 3];
        for (int k = from; k < to; k++) {
            upper0 += upper[k] * right0[k];
            upper1 += upper[k] * right1[k];
            upper2 += upper[k] * right2[k];
            upper3 += upper[k] * right3[k];
            lower0 += lower[k] * right0[k];
            lower1 += lower[k] * right1[k];
            lower2 += lower[k] * right2[k];
            lower3 += lower[k] * right3[k];
        }
        sums[i][j] = upper0;
        sums[i][j + 1] = upper1;
        sums[i][j + 2] = upper2;
        sums[i][j + 3] = upper3;
        sums[i + 1][j] = lower0;
        sums[i + 1][j + 1] = lower1;
        sums[i + 1][j + 2] = lower2;
        sums[i + 1][j + 3] = lower3;
    }
}
