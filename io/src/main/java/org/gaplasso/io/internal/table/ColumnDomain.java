package org.gaplasso.io.internal.table;

import java.util.Arrays;
import org.gaplasso.io.internal.cells.NumberScanner;

/** The values that a number column can hold, to judge by those that it does. */
final class ColumnDomain {
    /** So few different values, each seen this often on average, are all that there are. */
    private static final long REPEATS_OF_A_STEP = 4;
    /** How far beyond its limit a fill is put that lay on the wrong side, as a share of the limit. */
    private static final double MARGIN = 0.01;

    private final Amounts column;
    private final boolean whole;
    private final double[] steps;

    ColumnDomain(Amounts column) {
        this.column = column;
        double[] seen = Arrays.stream(column.values())
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(ColumnTyper.FEW_VALUES + 1)
                .toArray();
        boolean binary = seen.length == 2 && column.low() == 0 && column.high() == 1;
        boolean few = seen.length <= ColumnTyper.FEW_VALUES
                && column.limits() == null
                && Arrays.stream(column.values())
                                .filter(value -> !Double.isNaN(value))
                                .count()
                        >= REPEATS_OF_A_STEP * seen.length;
        steps = binary || few ? seen : new double[0];
        whole = column.isWhole();
    }

    /** Returns the nearest such value to an imputer's, for a gap or a censored cell; a negative row has no limits. */
    double nearest(double fill, int row) {
        if (Double.isNaN(fill)) {
            return fill;
        }
        Censoring limits = row < 0 ? null : column.limits();
        if (limits != null && !Double.isNaN(limits.upper()[row])) {
            return below(limits.upper()[row], fill);
        }
        if (limits != null && !Double.isNaN(limits.lower()[row])) {
            return above(limits.lower()[row], fill);
        }
        if (steps.length > 0) {
            double best = steps[0];
            for (double step : steps) {
                best = Math.abs(step - fill) < Math.abs(best - fill) ? step : best;
            }
            return best;
        }
        return bounded(whole ? Math.rint(fill) : fill);
    }

    /** Nothing passes zero, or 100%, where nothing did. */
    private double bounded(double value) {
        if (value <= 0 && column.low() >= 0) {
            return column.low();
        }
        boolean share = column.unit() == NumberScanner.PERCENT && column.high() <= 1;
        return (value >= 0 && column.high() <= 0) || (share && value > 1) ? column.high() : value;
    }

    /** Below a limit of 1, whole numbers would leave only zero, which a logarithm cannot take. */
    private double below(double limit, double fill) {
        boolean positive = limit > 0 && !(column.low() < 0);
        boolean possible = fill < limit && !(positive && fill <= 0);
        double value = possible ? fill : positive ? limit / 2 : limit - margin(limit);
        if (!whole || (positive && limit <= 1 && column.low() > 0)) {
            return value;
        }
        double rounded = Math.min(Math.rint(value), Math.ceil(limit) - 1);
        return column.low() > 0 && positive ? Math.max(1, rounded) : rounded;
    }

    private double above(double limit, double fill) {
        double value = fill > limit ? fill : limit + margin(limit);
        return whole ? Math.max(Math.rint(value), Math.floor(limit) + 1) : value;
    }

    private static double margin(double limit) {
        return MARGIN * (limit == 0 ? 1 : Math.abs(limit));
    }
}
