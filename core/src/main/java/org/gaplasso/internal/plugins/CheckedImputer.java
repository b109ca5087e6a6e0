package org.gaplasso.internal.plugins;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.ResponseModel;

/** A fitted imputer whose every answer is checked against the contract. */
public record CheckedImputer(Blame blame, FittedImputer imputer) implements FittedImputer {
    public static CheckedImputer restore(Named<Imputer> named, ImputerState state, int columns) {
        Blame blame = named.blame();
        return new CheckedImputer(blame, blame.call(() -> named.plugin().restore(state, columns)));
    }

    @Override
    public Matrix fill(Matrix rows) {
        return checked(blame, rows, askToFill(rows));
    }

    /** Returns what a plugin made of {@code rows}, with any fill that crosses its limit moved back to it. */
    public static Matrix checked(Blame blame, Matrix rows, Matrix filled) {
        if (filled.rows() != rows.rows() || filled.columns() != rows.columns()) {
            throw blame.broken("returned a table of " + filled.rows() + " × " + filled.columns() + " for one of "
                    + rows.rows() + " × " + rows.columns());
        }
        double[] before = new double[rows.rows()];
        double[] after = new double[rows.rows()];
        for (int j = 0; j < rows.columns(); j++) {
            check(blame, rows.column(j, before), filled.column(j, after));
        }
        return rows.hasLimits() ? withinLimits(filled, rows) : filled;
    }

    private static Matrix withinLimits(Matrix filled, Matrix rows) {
        double[][] columns = new double[rows.columns()][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = filled.column(j);
            for (int i = 0; i < rows.rows(); i++) {
                columns[j][i] = Math.max(rows.lowerLimit(i, j), Math.min(rows.upperLimit(i, j), columns[j][i]));
            }
        }
        return Matrix.wrapColumns(rows.rows(), columns);
    }

    private static void check(Blame blame, double[] given, double[] filled) {
        for (int i = 0; i < given.length; i++) {
            if (!Double.isFinite(filled[i]) || Math.abs(filled[i] - given[i]) > 0) {
                throw blame.broken(
                        Double.isNaN(given[i]) ? "filled a cell with " + filled[i] : "changed an observed cell");
            }
        }
    }

    /** A fitted imputer takes any rows, so a refusal, such as that of a ragged matrix, is its fault and not the user's. */
    private Matrix askToFill(Matrix rows) {
        try {
            return blame.call(() -> imputer.fill(rows));
        } catch (InputException e) {
            throw blame.broken("could not fill the rows (" + e.getMessage() + ")");
        }
    }

    @Override
    public Optional<double[]> variance(Matrix rows, double[] coefficients) {
        Optional<double[]> answer = blame.call(() -> imputer.variance(rows, coefficients.clone()));
        answer.ifPresent(variances -> {
            blame.requireFinite(variances, rows.rows(), "row variances");
            if (Arrays.stream(variances).anyMatch(variance -> variance < 0)) {
                throw blame.broken("returned a negative row variance");
            }
        });
        return answer;
    }

    @Override
    public Optional<Matrix> covariances(Matrix rows, double[] coefficients) {
        Optional<Matrix> answer = blame.call(() -> imputer.covariances(rows, coefficients.clone()));
        answer.ifPresent(covariances -> {
            if (covariances.columns() != rows.columns()) {
                throw blame.broken(
                        "returned covariances for " + covariances.columns() + " of " + rows.columns() + " columns");
            }
            for (int j = 0; j < rows.columns(); j++) {
                blame.requireFinite(covariances.column(j), rows.rows(), "covariances");
            }
        });
        return answer;
    }

    /** Returns the imputer after it has learned from the response, if it can. */
    public Optional<CheckedImputer> taught(Matrix rows, ResponseModel response, PluginContext context) {
        return blame.call(() -> imputer.learnFromResponse(rows, response, context))
                .map(taught -> new CheckedImputer(blame, taught));
    }

    /** Returns the imputer's constants, if it has any, after trying them on gaps beside other values. */
    public Optional<double[]> constants(int columns) {
        Optional<double[]> answer = blame.call(imputer::constants);
        answer.ifPresent(constants -> {
            blame.requireFinite(constants, columns, "constants");
            double[][] trial = new double[2][columns];
            for (int j = 0; j < columns; j++) {
                trial[j % 2][j] = Double.NaN;
                trial[1 - j % 2][j] = constants[j] / 2 + 1;
            }
            Matrix filled = fill(Matrix.ofRows(trial));
            if (IntStream.range(0, columns).anyMatch(j -> filled.get(j % 2, j) != constants[j])) {
                throw blame.broken("declared constants that are not what it fills with");
            }
        });
        return answer;
    }

    @Override
    public ImputerState save() {
        return blame.call(imputer::save);
    }
}
