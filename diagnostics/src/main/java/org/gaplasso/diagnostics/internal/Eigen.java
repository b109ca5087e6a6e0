package org.gaplasso.diagnostics.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** An eigenvalue of a symmetric matrix and its unit eigenvector. */
public record Eigen(double value, double[] vector) {
    /** Returns all of them, in no particular order. */
    public static List<Eigen> of(double[][] symmetric) {
        if (symmetric.length == 0) {
            return List.of();
        }
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(symmetric.length, true, true);
        if (!solver.decompose(new DMatrixRMaj(symmetric))) {
            throw new IllegalStateException("The eigenvalues of a Gram matrix did not converge");
        }
        return IntStream.range(0, symmetric.length)
                .mapToObj(k -> new Eigen(solver.getEigenvalue(k).real, solver.getEigenVector(k).data))
                .toList();
    }
}
