package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.ResponseModel;

/** Fills rows from a Gaussian model, and says how unsure each row is. */
record FittedGaussian(Units units, Gaussian model, Tails tails, Optional<Learner> learner) implements FittedImputer {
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
        double[] variances = new double[rows.rows()];
        visitDoubts(
                rows,
                coefficients,
                (row, missing, covariances, variance, factor) -> variances[row] = factor * variance);
        return Optional.of(variances);
    }

    @Override
    public Optional<Matrix> covariances(Matrix rows, double[] coefficients) {
        double[][] columns = new double[rows.columns()][rows.rows()];
        visitDoubts(rows, coefficients, (row, missing, covariances, variance, factor) -> {
            for (int j : missing) {
                columns[j][row] = factor * covariances[j] * units.spreads()[j];
            }
        });
        return Optional.of(Matrix.wrapColumns(rows.rows(), columns));
    }

    private interface Doubts {
        void accept(int row, int[] missing, double[] covariances, double variance, double factor);
    }

    /** Visits the rows that lack a column with a coefficient. */
    private void visitDoubts(Matrix rows, double[] coefficients, Doubts doubts) {
        double[] weights = units.weights(coefficients);
        int[] support =
                IntStream.range(0, weights.length).filter(j -> weights[j] != 0).toArray();
        int[] unsure = IntStream.range(0, rows.rows())
                .filter(row -> lacksAny(rows, row, support))
                .toArray();
        Sample sample = Sample.of(rows.selectRows(unsure), units);
        Gaussian.Conditional conditional = model.conditional();
        double[] deviations = new double[weights.length];
        double[] covariances = new double[weights.length];
        for (Pattern pattern : sample.patterns()) {
            conditional.lacking(pattern.missing());
            double variance = conditional.covariances(weights, covariances);
            for (int row : pattern.rows()) {
                double factor = 1;
                if (tails.heaviness() > 0) {
                    pattern.deviations(sample.rows()[row], model.mean(), deviations);
                    int observed = weights.length - pattern.missing().length;
                    factor = tails.factor(conditional.squaredDistance(deviations), observed);
                }
                doubts.accept(unsure[row], pattern.missing(), covariances, variance, factor);
            }
        }
    }

    private static boolean lacksAny(Matrix rows, int row, int[] columns) {
        for (int j : columns) {
            if (Double.isNaN(rows.get(row, j))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Optional<FittedImputer> learnFromResponse(Matrix rows, ResponseModel response, PluginContext context) {
        return learner.filter(any -> rows.rows() > 1)
                .map(em -> new FittedGaussian(units, em.learn(model, units, rows, response, context), tails, learner));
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
                new Tails(saved.within("tails", 1, 0, 1)[0]),
                Optional.empty());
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
        return FullModel.ofPrecision(centre, precision);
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
