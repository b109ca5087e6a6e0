package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.imputers.internal.margin.SavedMargins;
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
        double[][] columns = new double[rows.columns()][];
        Arrays.setAll(columns, rows::column);
        visit(rows, everyColumn(), everyColumn(), false, (row, missing, gaps, factor) -> {
            for (int j : missing) {
                if (Double.isNaN(columns[j][row])) {
                    columns[j][row] =
                            rows.hasLimits() ? Interval.of(rows, row, j).clamp(gaps.value(j)) : gaps.value(j);
                }
            }
        });
        return Matrix.wrapColumns(rows.rows(), columns);
    }

    @Override
    public Optional<double[]> variance(Matrix rows, double[] coefficients) {
        double[] variances = new double[rows.rows()];
        double[] covariances = new double[coefficients.length];
        visit(
                rows,
                support(coefficients),
                support(coefficients),
                true,
                (row, missing, gaps, factor) -> variances[row] = factor * gaps.covariances(coefficients, covariances));
        return Optional.of(variances);
    }

    @Override
    public Optional<Matrix> covariances(Matrix rows, double[] coefficients) {
        double[][] columns = new double[rows.columns()][rows.rows()];
        double[] covariances = new double[coefficients.length];
        visit(rows, support(coefficients), everyColumn(), true, (row, missing, gaps, factor) -> {
            gaps.covariances(coefficients, covariances);
            for (int j : missing) {
                columns[j][row] = factor * covariances[j];
            }
        });
        return Optional.of(Matrix.wrapColumns(rows.rows(), columns));
    }

    private int[] everyColumn() {
        return IntStream.range(0, units.means().length).toArray();
    }

    private static int[] support(double[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
    }

    private interface Visitor {
        /** Takes a row's gaps, and the factor by which its tails raise their covariance. */
        void accept(int row, int[] missing, RowGaps gaps, double factor);
    }

    /** Visits the rows that lack any of some columns, for the values of the {@code wanted} gaps, or for their errors. */
    private void visit(Matrix rows, int[] columns, int[] wanted, boolean forErrors, Visitor visitor) {
        int[] visited = IntStream.range(0, rows.rows())
                .filter(row -> lacksAny(rows, row, columns))
                .toArray();
        Sample sample = Sample.of(rows.selectRows(visited), units);
        Gaussian.Conditional conditional = model.conditional();
        RowGaps gaps = new RowGaps(units, model.mean(), conditional, wanted);
        double[] deviations = new double[sample.width()];
        for (Pattern pattern : sample.patterns()) {
            conditional.lacking(pattern.missing());
            gaps.lacking(pattern.missing());
            int observed = sample.width() - pattern.missing().length;
            boolean scaled = forErrors && tails.heaviness() > 0;
            boolean cellsMatter = !forErrors || scaled || gaps.anyCurved() || rows.hasLimits();
            for (int row : pattern.rows()) {
                double factor = 1;
                if (cellsMatter) {
                    pattern.deviations(sample.rows()[row], model.mean(), deviations);
                    if (scaled) {
                        factor = tails.factor(conditional.squaredDistance(deviations), observed);
                    } else {
                        conditional.complete(deviations);
                    }
                    gaps.take(deviations, rows, visited[row]);
                }
                visitor.accept(visited[row], pattern.missing(), gaps, factor);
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
        return SavedMargins.addTo(
                model.addTo(ImputerState.empty()
                        .with("means", units.means())
                        .with("spreads", units.spreads())
                        .with("tails", tails.heaviness())
                        .with("centre", model.mean())),
                units.margins());
    }

    static FittedGaussian restore(ImputerState state, int columns) {
        SavedNumbers saved = new SavedNumbers(state);
        double[] centre = saved.within("centre", columns, -HUGE, HUGE);
        return new FittedGaussian(
                new Units(
                        saved.finite("means", columns),
                        saved.within("spreads", columns, 0, Double.MAX_VALUE),
                        SavedMargins.restore(state, columns)),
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
