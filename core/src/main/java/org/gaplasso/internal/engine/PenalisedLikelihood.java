package org.gaplasso.internal.engine;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.penalised.FamilyLoss;
import org.gaplasso.internal.penalised.Loss;

/**
 * The likelihood that a scaled problem stands for.
 *
 * @param held gives the rows, the dispersion and the view of the gaps
 * @param factors the scaled problem's
 * @param intercepts of the solutions found so far, by their coefficients
 */
record PenalisedLikelihood(FamilyEstimate held, double[] factors, Map<DoubleBuffer, Double> intercepts) {
    PenalisedLikelihood(FamilyEstimate held, double[] factors) {
        this(held, factors, new ConcurrentHashMap<>());
    }

    Loss loss() {
        return new FamilyLoss(held.rows().scorer(), held.likelihood(), factors, intercepts);
    }

    /** Returns no coefficients, followed by about the intercept that suits them. */
    double[] coldStart() {
        double[] start = new double[held.table().working().width() + 1];
        start[start.length - 1] = held.rows().guess().fit().intercept();
        return start;
    }

    /** Returns the likelihood at a problem's coefficients, with the intercept that suits them. */
    Likelihood at(double[] coefficients) {
        double[] working = new double[coefficients.length];
        Arrays.setAll(working, j -> coefficients[j] * factors[j]);
        Double known = intercepts.get(DoubleBuffer.wrap(coefficients));
        Likelihood there =
                held.likelihood().withFit(new LinearFit(known == null ? coldStart()[working.length] : known, working));
        return known != null
                ? there
                : FamilyEstimate.at(held.rows(), there, false).likelihood();
    }
}
