package org.gaplasso.solvers.internal.corrected;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The matrix A with no eigenvalue below a small floor that minimises ‖W ∘ (A − S)‖², by ADMM (Takada, Fujisawa and
 * Nishikawa 2019). A pair that was seldom seen has a small weight, and gives way first.
 *
 * @param matrix above the floor, also if the search has not {@code converged}
 */
record Projection(double[][] matrix, boolean converged) {
    private static final double FLOOR = 1e-6;
    private static final int MOST_STEPS = 1000;

    /** The root mean square change of an entry at which the search stops: far below a correlation's sampling error. */
    private static final double TOLERANCE = 1e-4;

    static Projection of(double[][] moments, double[][] shares, double power) {
        int size = moments.length;
        double[] target = new DMatrixRMaj(moments).data;
        double[] weights = Arrays.stream(new DMatrixRMaj(shares).data)
                .map(share -> Math.pow(share, 2 * power))
                .toArray();
        double stiffness = Arrays.stream(weights).average().orElseThrow();
        DMatrixRMaj near = new DMatrixRMaj(moments);
        DMatrixRMaj dual = new DMatrixRMaj(size, size);
        for (int step = 1; ; step++) {
            DMatrixRMaj definite = clipped(CommonOps_DDRM.subtract(near, dual, null));
            double change = 0;
            for (int k = 0; k < target.length; k++) {
                double next = (weights[k] * target[k] + stiffness * (definite.data[k] + dual.data[k]))
                        / (weights[k] + stiffness);
                change += Math.pow(next - near.data[k], 2) + Math.pow(definite.data[k] - next, 2);
                near.data[k] = next;
                dual.data[k] += definite.data[k] - next;
            }
            boolean converged = Math.sqrt(change) <= TOLERANCE * size;
            if (converged || step == MOST_STEPS) {
                return new Projection(definite.get2DData(), converged);
            }
        }
    }

    /** Raises each eigenvalue to the floor, in place. */
    private static DMatrixRMaj clipped(DMatrixRMaj matrix) {
        int size = matrix.numRows;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(matrix.copy())) {
            throw new IllegalStateException("the eigenvalues of the pairwise moments were not found");
        }
        for (int k = 0; k < size; k++) {
            double lack = FLOOR - eigen.getEigenvalue(k).real;
            if (lack > 0) {
                DMatrixRMaj vector = eigen.getEigenVector(k);
                CommonOps_DDRM.multAddTransB(lack, vector, vector, matrix);
            }
        }
        return matrix;
    }
}
