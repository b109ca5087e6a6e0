package org.gaplasso.imputers.internal.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.imputers.internal.margin.Margin;
import org.gaplasso.imputers.internal.margin.NormalFit;
import org.gaplasso.imputers.internal.margin.Warp;
import org.gaplasso.numeric.Workers;

/**
 * Each column's margin, and the mean and standard deviation of its latent variable. The model lives in standard units,
 * so that a column's own units cannot matter. A column without spread tells the model nothing, and is filled with its
 * mean.
 */
record Units(double[] means, double[] spreads, List<Margin> margins) {
    /** Returns normal margins, with the observed means and standard deviations. */
    static Units of(Matrix table, Workers workers) {
        double[] means = Observed.means(table, workers);
        return new Units(
                means, Observed.spreads(table, means, workers), Collections.nCopies(means.length, Margin.NORMAL));
    }

    /** Returns the units of a table that is standardised already. */
    static Units standard(int width) {
        double[] ones = new double[width];
        Arrays.fill(ones, 1);
        return new Units(new double[width], ones, Collections.nCopies(width, Margin.NORMAL));
    }

    Units with(int column, Margin margin) {
        List<Margin> changed = new ArrayList<>(margins);
        changed.set(column, margin);
        return new Units(means, spreads, changed);
    }

    Units with(int column, NormalFit fit) {
        Units changed = new Units(means.clone(), spreads.clone(), margins);
        changed.means[column] = fit.mean();
        changed.spreads[column] = fit.spread();
        return changed.with(column, new Margin(fit.warp(), margins.get(column).range(), null));
    }

    Units select(int[] columns) {
        return new Units(
                IntStream.of(columns).mapToDouble(j -> means[j]).toArray(),
                IntStream.of(columns).mapToDouble(j -> spreads[j]).toArray(),
                IntStream.of(columns).mapToObj(margins::get).toList());
    }

    /** Returns a cell's limits in standard units. */
    Interval standardize(int column, Interval limits) {
        return margins.get(column).warp().latent(limits).standardized(means[column], spreads[column]);
    }

    /** Returns the rows in standard units, with NaN also in every column without spread. */
    double[][] standardize(Matrix table) {
        double[] inverses = new double[spreads.length];
        for (int j = 0; j < inverses.length; j++) {
            inverses[j] = spreads[j] > 0 ? 1 / spreads[j] : Double.NaN;
        }
        double[][] rows = table.toRows();
        for (int j = 0; j < spreads.length; j++) {
            Warp warp = margins.get(j).warp();
            for (int i = 0; !warp.isNone() && i < rows.length; i++) {
                rows[i][j] = warp.latent(rows[i][j]);
            }
        }
        for (double[] row : rows) {
            standardize(row, inverses);
        }
        return rows;
    }

    private void standardize(double[] row, double[] inverses) {
        for (int j = 0; j < row.length; j++) {
            row[j] = (row[j] - means[j]) * inverses[j];
        }
    }
}
