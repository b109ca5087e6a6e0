package org.gaplasso.imputers.internal.completion;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.gaplasso.numeric.Kernels;

/** The eigenvalues of a small symmetric matrix, each with its eigenvector, largest first. */
record Spectrum(List<Pair> pairs) {
    record Pair(double value, double[] vector) {}

    static Spectrum of(double[][] symmetric) {
        if (symmetric.length == 0) {
            return new Spectrum(List.of());
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.length, true, true);
        if (!eigen.decompose(new DMatrixRMaj(symmetric))) {
            throw new IllegalStateException("An eigenvalue decomposition did not converge");
        }
        return new Spectrum(IntStream.range(0, symmetric.length)
                .mapToObj(a -> new Pair(eigen.getEigenvalue(a).real, eigen.getEigenVector(a).data))
                .sorted(Comparator.comparingDouble(pair -> -pair.value()))
                .toList());
    }

    /** For each eigenvalue above {@code floor}, mixes {@code factors} by its eigenvector times its {@code power}. */
    double[][] combine(double[][] factors, double power, double floor) {
        return pairs.stream()
                .filter(pair -> pair.value() > floor)
                .map(pair -> mix(factors, pair.vector(), Math.pow(pair.value(), power)))
                .toArray(double[][]::new);
    }

    private static double[] mix(double[][] factors, double[] weights, double scale) {
        double[] mixed = new double[factors[0].length];
        for (int a = 0; a < factors.length; a++) {
            Kernels.addScaled(scale * weights[a], factors[a], mixed, mixed.length);
        }
        return mixed;
    }
}
