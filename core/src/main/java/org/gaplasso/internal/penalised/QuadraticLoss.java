package org.gaplasso.internal.penalised;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.spi.LassoProblem;

/** Half of a problem's mean squared error. It has no intercept. */
record QuadraticLoss(LassoProblem problem) implements Loss {
    @Override
    public Local at(double[] point, int[] features) {
        double[] coefficients = Arrays.copyOf(point, problem.features());
        return new Local(
                problem.meanSquaredError(coefficients) / 2,
                Arrays.copyOf(problem.residualCorrelations(coefficients), point.length),
                this::curvature);
    }

    private double[][] curvature(int[] features, int newest) {
        double[][] curvature = new double[features.length + 1][newest + 1];
        for (int k = 0; k < features.length; k++) {
            for (int l = 0; l < newest; l++) {
                curvature[k][l] = problem.gram(features[k], features[features.length - newest + l]);
            }
        }
        return curvature;
    }

    @Override
    public double[][] descents(List<double[]> points) {
        double[][] descents = new double[problem.features()][points.size()];
        for (int k = 0; k < points.size(); k++) {
            double[] descent = problem.residualCorrelations(Arrays.copyOf(points.get(k), descents.length));
            for (int j = 0; j < descents.length; j++) {
                descents[j][k] = descent[j];
            }
        }
        return descents;
    }

    @Override
    public boolean isQuadratic() {
        return true;
    }
}
