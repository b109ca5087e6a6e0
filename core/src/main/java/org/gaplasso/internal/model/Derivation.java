package org.gaplasso.internal.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;

/**
 * Makes a model's terms from a table's features. Each feature gives one <em>value</em>, itself or its logarithm; after
 * those come the <em>marks</em>, which are 1 where a feature is missing.
 *
 * @param logged the features whose logarithm is taken, ascending
 * @param marked the features that get a mark, ascending
 */
public record Derivation(int[] logged, int[] marked) implements Serializable {
    public static final Derivation NONE = new Derivation(new int[0], new int[0]);

    public boolean isLogged(int feature) {
        return Arrays.binarySearch(logged, feature) >= 0;
    }

    public boolean changesNothing() {
        return logged.length == 0 && marked.length == 0;
    }

    /** Refuses rows with a cell that has no logarithm, which {@link #values} would make a gap. */
    public void requireLogarithms(Matrix rows, List<Feature> features) {
        for (int j : logged) {
            for (int i = 0; i < rows.rows(); i++) {
                boolean censored = rows.isCensored(i, j);
                double most = censored ? rows.upperLimit(i, j) : rows.get(i, j);
                if (most <= 0) {
                    throw new NoLogarithm(i, features.get(j).column(), most, censored).refusal();
                }
            }
        }
    }

    /** Returns the values. A cell that has no logarithm becomes a gap. */
    public Matrix values(Matrix features) {
        if (logged.length == 0) {
            return features;
        }
        Matrix values = derived(features, (i, j) -> features.get(i, j));
        return features.hasLimits()
                ? values.withLimits(derived(features, features::lowerLimit), derived(features, features::upperLimit))
                : values;
    }

    /** Returns the marks. A censored cell is not missing. */
    public Matrix marks(Matrix features) {
        double[][] marks = new double[marked.length][features.rows()];
        for (int k = 0; k < marked.length; k++) {
            int j = marked[k];
            Arrays.setAll(marks[k], i -> Double.isNaN(features.get(i, j)) && !features.isCensored(i, j) ? 1 : 0);
        }
        return Matrix.wrapColumns(features.rows(), marks);
    }

    /** Returns {@code features} with their gaps taken from the {@code filled} values. */
    public Matrix restored(Matrix features, Matrix filled) {
        if (logged.length == 0) {
            return filled;
        }
        double[][] columns = new double[features.columns()][];
        Arrays.setAll(columns, filled::column);
        for (int j : logged) {
            Arrays.setAll(
                    columns[j],
                    i -> Double.isNaN(features.get(i, j)) ? Math.exp(filled.get(i, j)) : features.get(i, j));
        }
        return Matrix.wrapColumns(features.rows(), columns);
    }

    private interface Cells {
        double at(int row, int column);
    }

    private Matrix derived(Matrix features, Cells cells) {
        double[][] columns = new double[features.columns()][features.rows()];
        for (int j = 0; j < columns.length; j++) {
            boolean log = isLogged(j);
            for (int i = 0; i < features.rows(); i++) {
                double cell = cells.at(i, j);
                columns[j][i] = !log ? cell : cell > 0 ? Math.log(cell) : Double.NaN;
            }
        }
        return Matrix.wrapColumns(features.rows(), columns);
    }
}
