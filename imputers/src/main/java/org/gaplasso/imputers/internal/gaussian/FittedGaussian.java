package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Optional;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;

/** Fills rows from a Gaussian model, and says how unsure each row is. */
record FittedGaussian(Units units, Gaussian model, Tails tails) implements FittedImputer {
    static final int MOST_FACTORS = 100;

    /** In standard units nothing that EM produces comes near this. */
    private static final double HUGE = 1e15;

    @Override
    public Matrix fill(Matrix rows) {
        Sample sample = Sample.of(rows, units);
        double[][] columns = new double[rows.columns()][];
        Arrays.setAll(columns, rows::column);
        Gaussian.Conditional conditional = model.conditional();
        double[] deviations = new double[columns.length];
        for (Pattern pattern : sample.patterns()) {
            conditional.lacking(pattern.missing());
            for (int row : pattern.rows()) {
                pattern.deviations(sample.rows()[row], model.mean(), deviations);
                conditional.complete(deviations);
                for (int j : pattern.missing()) {
                    if (Double.isNaN(columns[j][row])) {
                        columns[j][row] = units.means()[j] + units.spreads()[j] * (model.mean()[j] + deviations[j]);
                    }
                }
            }
        }
        return Matrix.wrapColumns(rows.rows(), columns);
    }

    @Override
    public Optional<double[]> variance(Matrix rows, double[] coefficients) {
        double[] weights = new double[coefficients.length];
        Arrays.setAll(weights, j -> coefficients[j] * units.spreads()[j]);
        Sample sample = Sample.of(rows, units);
        Gaussian.Conditional conditional = model.conditional();
        double[] deviations = new double[weights.length];
        double[] variances = new double[rows.rows()];
        for (Pattern pattern : sample.patterns()) {
            if (!lacksAny(pattern, weights)) {
                continue;
            }
            conditional.lacking(pattern.missing());
            double variance = conditional.variance(weights);
            for (int row : pattern.rows()) {
                variances[row] = variance;
                if (tails.heaviness() > 0) {
                    pattern.deviations(sample.rows()[row], model.mean(), deviations);
                    int observed = weights.length - pattern.missing().length;
                    variances[row] *= tails.factor(conditional.squaredDistance(deviations), observed);
                }
            }
        }
        return Optional.of(variances);
    }

    private static boolean lacksAny(Pattern pattern, double[] weights) {
        for (int j : pattern.missing()) {
            if (weights[j] != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public ImputerState save() {
        return model.addTo(ImputerState.empty()
                .with("means", units.means())
                .with("spreads", units.spreads())
                .with("tails", tails.heaviness())
                .with("centre", model.mean()));
    }

    static FittedGaussian restore(ImputerState state, int columns) {
        SavedNumbers saved = new SavedNumbers(state);
        double[] centre = saved.within("centre", columns, -HUGE, HUGE);
        return new FittedGaussian(
                new Units(saved.finite("means", columns), saved.within("spreads", columns, 0, Double.MAX_VALUE)),
                state.keys().contains("precision") ? restoreFull(state, centre) : restoreFactors(state, centre),
                new Tails(saved.within("tails", 1, 0, 1)[0]));
    }

    private static Gaussian restoreFull(ImputerState state, double[] centre) {
        int p = centre.length;
        double[][] precision = state.rows("precision", p, p);
        new SavedNumbers(state).within("precision", p * p, -HUGE, HUGE);
        try {
            Cholesky.of(precision);
        } catch (ArithmeticException e) {
            throw SavedNumbers.damaged("precision", "is not positive definite");
        }
        return new FullModel(centre, precision);
    }

    private static Gaussian restoreFactors(ImputerState state, double[] centre) {
        int p = centre.length;
        int rank = state.integer("rank", 0, MOST_FACTORS);
        SavedNumbers saved = new SavedNumbers(state);
        saved.within("loadings", p * rank, -1e3, 1e3);
        return new FactorModel(
                centre, state.rows("loadings", p, rank), saved.within("uniqueness", p, 1e-9, HUGE), rank);
    }
}
