package org.gaplasso.diagnostics.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.diagnostics.internal.Eigen;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/** The Gram matrix of some features, decomposed at unit diagonal so that their units do not decide its rank. */
final class SupportGram {
    private static final double SINGULAR = 1e-11;

    /** A feature takes part in a dependence if its entry in the unit null vector is above this. */
    private static final double INVOLVED = 1e-4;

    private final int[] features;
    private final double[][] gram;
    private final double[] norms;
    private final List<Eigen> spectrum;

    SupportGram(LassoProblem problem, int[] features) {
        int size = features.length;
        this.features = features;
        this.gram = new double[size][size];
        this.norms = Arrays.stream(features)
                .mapToDouble(j -> problem.gram(j, j) > 0 ? Math.sqrt(problem.gram(j, j)) : 1)
                .toArray();
        double[][] unit = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                gram[a][b] = problem.gram(features[a], features[b]);
                gram[b][a] = gram[a][b];
                unit[a][b] = gram[a][b] / (norms[a] * norms[b]);
                unit[b][a] = unit[a][b];
            }
        }
        this.spectrum = Eigen.of(unit);
    }

    /** Returns the Lasso on these features alone. */
    LassoProblem restrict(LassoProblem problem) {
        double[] correlations =
                Arrays.stream(features).mapToDouble(problem::correlation).toArray();
        return LassoProblem.ofGram(gram, correlations, problem.responseMeanSquare(), problem.rows())
                .withPenaltyFactors(Arrays.stream(features)
                        .mapToDouble(problem::penaltyFactor)
                        .toArray());
    }

    /** Returns the features that are combinations of one another; none if the matrix is invertible. */
    int[] dependent() {
        List<Eigen> nulls =
                spectrum.stream().filter(eigen -> eigen.value() <= SINGULAR).toList();
        return IntStream.range(0, features.length)
                .filter(a -> nulls.stream().anyMatch(eigen -> Math.abs(eigen.vector()[a]) > INVOLVED))
                .map(a -> features[a])
                .toArray();
    }

    /** Returns the smallest eigenvalue, on the problem's own scale. There must be a feature. */
    double smallestEigenvalue() {
        if (dependent().length > 0) {
            return 0;
        }
        // The inverse's largest eigenvalue keeps its precision when the features' scales differ widely.
        double[][] inverse = new double[features.length][];
        Arrays.setAll(
                inverse,
                a -> solve(IntStream.range(0, inverse.length)
                        .mapToDouble(b -> a == b ? 1 : 0)
                        .toArray()));
        return 1 / Eigen.of(inverse).stream().mapToDouble(Eigen::value).max().orElseThrow();
    }

    /** Returns G⁻¹·{@code vector}, with one entry for each of these features. The matrix must be invertible. */
    double[] solve(double[] vector) {
        int size = features.length;
        double[] scaled = new double[size];
        Arrays.setAll(scaled, a -> vector[a] / norms[a]);
        double[] solution = new double[size];
        for (Eigen eigen : spectrum) {
            Kernels.addScaled(
                    Kernels.dot(eigen.vector(), scaled, size) / eigen.value(), eigen.vector(), solution, size);
        }
        Arrays.setAll(solution, a -> solution[a] / norms[a]);
        return solution;
    }
}
