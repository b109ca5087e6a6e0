package org.gaplasso.imputers.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class CholeskyTest {
    private static final Offset<Double> ROUNDING = within(1e-10);

    private final Random random = new Random(1);

    @Test
    void oneWorkspaceAgreesWithAnLuDecompositionAsItsSizeRisesAndFalls() {
        Cholesky cholesky = new Cholesky();
        for (int size : IntStream.concat(IntStream.rangeClosed(1, 21), random.ints(60, 1, 36))
                .toArray()) {
            RealMatrix matrix = positiveDefinite(size);
            LUDecomposition peer = new LUDecomposition(matrix);
            RealMatrix inverse = peer.getSolver().getInverse();
            cholesky.factorPacked(packed(matrix), size);

            assertThat(cholesky.logDeterminant()).isCloseTo(Math.log(peer.getDeterminant()), ROUNDING);
            assertThat(packed(MatrixUtils.createRealMatrix(cholesky.inverse())))
                    .containsExactly(packed(inverse), ROUNDING);
            RealMatrix root = MatrixUtils.createRealMatrix(cholesky.root());
            assertThat(packed(root.multiply(root.transpose()))).containsExactly(packed(matrix), ROUNDING);
            for (int i = 0; i < size; i++) {
                assertThat(cholesky.inverseAt(i, normals(size))).isCloseTo(inverse.getEntry(i, i), ROUNDING);
            }
            assertSolves(cholesky, inverse);
        }
    }

    private void assertSolves(Cholesky cholesky, RealMatrix inverse) {
        int size = inverse.getRowDimension();
        RealMatrix vectors = MatrixUtils.createRealMatrix(normals(size, 3));
        RealMatrix expected = vectors.transpose().multiply(inverse).multiply(vectors);
        double[] forms = normals(3);
        cholesky.inverseForms(vectors.getData(), normals(size, 3), forms);
        for (int j = 0; j < forms.length; j++) {
            double[] vector = vectors.getColumn(j);
            assertThat(forms[j]).isCloseTo(expected.getEntry(j, j), ROUNDING);
            assertThat(cholesky.solve(vector)).isCloseTo(expected.getEntry(j, j), ROUNDING);
            assertThat(vector).containsExactly(inverse.operate(vectors.getColumn(j)), ROUNDING);
        }
    }

    @Test
    void aBlockIsTheChosenRowsAndColumns() {
        RealMatrix matrix = positiveDefinite(12);
        int[] chosen = {9, 0, 2, 3, 7, 11};
        Cholesky cholesky = new Cholesky();
        cholesky.factorBlock(matrix.getData(), chosen);
        assertSolves(cholesky, MatrixUtils.inverse(matrix.getSubMatrix(chosen, chosen)));

        cholesky.factorBlock(matrix.getData(), new int[0]);
        assertThat(cholesky.logDeterminant()).isZero();
        assertThat(cholesky.solve(new double[0])).isZero();
    }

    @Test
    void aBadPivotInAnyRowIsRefusedAndLeavesTheWorkspaceFitForUse() {
        Cholesky cholesky = new Cholesky();
        for (int row = 0; row < 11; row++) {
            for (double pivot : new double[] {-1, Double.NaN}) {
                RealMatrix bad = positiveDefinite(11);
                bad.setEntry(row, row, pivot);
                assertThatThrownBy(() -> cholesky.factorPacked(packed(bad), 11))
                        .isInstanceOf(ArithmeticException.class)
                        .hasMessageContaining("not positive definite");

                RealMatrix good = positiveDefinite(row + 1);
                cholesky.factorPacked(packed(good), row + 1);
                assertThat(packed(MatrixUtils.createRealMatrix(cholesky.inverse())))
                        .containsExactly(packed(MatrixUtils.inverse(good)), ROUNDING);
            }
        }
    }

    private RealMatrix positiveDefinite(int size) {
        RealMatrix rows = MatrixUtils.createRealMatrix(normals(size + 5, size));
        return rows.transpose().multiply(rows).add(MatrixUtils.createRealIdentityMatrix(size));
    }

    private double[][] normals(int rows, int columns) {
        return IntStream.range(0, rows).mapToObj(i -> normals(columns)).toArray(double[][]::new);
    }

    private double[] normals(int count) {
        return IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
    }

    private static double[] packed(RealMatrix matrix) {
        return IntStream.range(0, matrix.getRowDimension())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(matrix.getRow(i), 0, i + 1))
                .toArray();
    }
}
