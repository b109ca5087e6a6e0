package org.gaplasso.internal.evidence;

import java.util.List;
import java.util.Set;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.spi.LassoProblem;

/**
 * What the evidence rests on. Arrays and lists have an entry for each usable term.
 *
 * @param columns the table column of each term
 * @param references the commonest unselected level of each factor, against which its other levels are judged
 * @param problem the likelihood near the fit, as least squares
 * @param meanInformation the Gram matrix of that problem over that of its weighted columns; 1 for least squares
 * @param noise of that problem
 * @param fit in the user's units
 * @param scales what the user's columns were divided by in the problem
 * @param spreads the standard deviations of the observed cells, by which effects are compared
 * @param exactVariances of the selected coefficients on the problem's scale, where the likelihood knows better than its
 *     approximation; NaN otherwise
 * @param fillBias the bias that the imputer may give a selected coefficient, in the user's units
 * @param knownOdds the logarithm of the odds of an effect, for terms that the problem cannot weigh; NaN otherwise
 * @param wide whether the problem has too many features to look at every pair
 */
public record Facts(
        List<String> names,
        List<String> columns,
        Set<Integer> references,
        LassoProblem problem,
        double meanInformation,
        ErrorLevel noise,
        LinearFit fit,
        double[] scales,
        double[] spreads,
        double[] observedShares,
        double[] frequencies,
        double[] exactVariances,
        double[] fillBias,
        double[] knownOdds,
        List<List<String>> duplicates,
        GapTally gaps,
        Doubts doubts,
        boolean wide) {

    /** Returns one standard deviation of a term on the problem's scale. */
    double spread(int term) {
        return spreads[term] / scales[term];
    }

    boolean isSelected(int term) {
        return fit.coefficients()[term] != 0;
    }

    boolean isForced(int term) {
        return problem.penaltyFactor(term) == 0;
    }

    /** In standard errors: what the extended BIC asks of a feature, and more than the best of p chance effects reach. */
    double bar() {
        return Math.sqrt(Math.log(noise.rows()) + 2 * Math.log(names.size()));
    }
}
