package org.gaplasso.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.spi.Family;

/**
 * A fit, as the checks are given it.
 *
 * @param response of all rows, on the scale that was fitted
 * @param weighting gives each row its weight and its working response, in any family
 * @param refit selects again without the rows at some positions
 */
public record CheckedFit(
        List<Term> terms,
        ColumnSummary response,
        boolean isCensored,
        Likelihood likelihood,
        Weighting weighting,
        Rows rows,
        Rows.Filled filled,
        IntFunction<Sample> sample,
        Function<Set<Long>, Rerun> refit) {

    /**
     * A second selection.
     *
     * @param selected empty if the rows could not be fitted
     * @param isWhole whether it saw all other rows, and not a sample
     */
    public record Rerun(Optional<Set<String>> selected, boolean isWhole) {}

    Family family() {
        return likelihood.family();
    }

    Family.Outcome outcome() {
        return family().outcome();
    }

    /** Returns a term's coefficient in working units. */
    double coefficient(int term) {
        return likelihood.fit().coefficients()[term];
    }

    boolean isSelected(int term) {
        return coefficient(term) != 0;
    }
}
