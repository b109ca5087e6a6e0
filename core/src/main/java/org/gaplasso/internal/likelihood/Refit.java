package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.spi.Family;

/**
 * The maximum of a likelihood over some coefficients, the intercept and the dispersion, by Newton's method.
 *
 * @param score at the last point, with the information
 * @param priors for each term the precision of a normal prior on its working coefficient; mostly zero
 * @param distance the squared length of the first step in standard errors: how far off the start was
 * @param runaways the free terms whose coefficients were heading for infinity
 */
public record Refit(Score score, double[] priors, double distance, boolean converged, int[] runaways) {
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 40;

    /** In squared standard errors: how near the maximum is near enough. Quadrature limits what can be asked. */
    private static final double TOLERANCE = 1e-14;

    private static final double TOLERANCE_WITH_GAPS = 1e-6;

    /** So near that the next step is taken on trust, since rounding and quadrature blur what it gains. */
    private static final double NEAR = 0.1;

    /** A coefficient runs away if, for some steps in a row, it moves the predictor this far and gains next to nothing. */
    private static final double RUNNING = 0.2;

    private static final int RUNNING_STEPS = 4;

    /**
     * What may move.
     *
     * @param free the terms whose coefficients do
     * @param ranges of each term's working values, by which a runaway is told
     * @param leastDispersion NaN to hold the dispersion where it is
     * @param parameters how many the fit has spent, for the dispersion
     */
    public record Freedom(int[] free, double[] priors, double[] ranges, double leastDispersion, int parameters) {}

    public static Refit of(Scorer scorer, Likelihood start, Freedom freedom) {
        int[] free = freedom.free;
        Score score = scorer.at(start, free, true);
        if (!Double.isFinite(score.value())) {
            throw scorer.blame().broken("gave a log-density that is not finite; the response may be outside its range");
        }
        double distance = Double.NaN;
        double previous = Double.POSITIVE_INFINITY;
        int[] running = new int[free.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] pull = pull(score, freedom.priors);
            double[] move = solve(factor(score, freedom.priors, scorer.movesIntercept(start)), pull);
            double gain = Kernels.dot(pull, move, move.length);
            distance = step == 0 ? gain : distance;
            for (int k = 0; k < free.length; k++) {
                boolean runs = gain < NEAR && Math.abs(move[k]) * freedom.ranges[free[k]] > RUNNING;
                running[k] = runs && freedom.priors[free[k]] == 0 ? running[k] + 1 : 0;
            }
            int[] runaways = IntStream.range(0, free.length)
                    .filter(k -> running[k] >= RUNNING_STEPS)
                    .map(k -> free[k])
                    .toArray();
            if (runaways.length > 0 && start.family().outcome() != Family.Outcome.NUMBER) {
                return new Refit(score, freedom.priors, distance, false, runaways);
            }
            double dispersion = nextDispersion(score, freedom, scorer.rows(), gain, step);
            // Where steps have stopped shrinking, what is left of them is rounding.
            boolean arrived =
                    gain < (start.integrates() ? TOLERANCE_WITH_GAPS : TOLERANCE) || (gain < 1e-4 && gain >= previous);
            if (arrived && dispersion == score.likelihood().dispersion()) {
                return new Refit(score, freedom.priors, distance, true, new int[0]);
            }
            previous = gain;
            score = gain < NEAR
                    ? scorer.at(moved(score, move, 1).withDispersion(dispersion), free, true)
                    : climb(scorer, score, move, freedom.priors, dispersion);
        }
        return new Refit(score, freedom.priors, distance, false, new int[0]);
    }

    public Likelihood likelihood() {
        return score.likelihood();
    }

    /** Returns the log-likelihood plus the logarithm of the priors. */
    public double value() {
        return value(score, priors);
    }

    /** Returns the variance of each free working coefficient; infinite for one that the others span. */
    public double[] variances(boolean withIntercept) {
        SubsetCholesky factor = factor(score, priors, withIntercept);
        double[][] inverse = factor.inverse();
        double[] variances = new double[score.gradient().length];
        Arrays.fill(variances, Double.POSITIVE_INFINITY);
        int[] members = factor.members();
        for (int m = 0; m < members.length; m++) {
            variances[members[m]] = inverse[m][m];
        }
        return Arrays.copyOf(variances, score.columns().length);
    }

    private static double value(Score score, double[] priors) {
        double value = score.value();
        for (int j : score.columns()) {
            value -= priors[j] * Math.pow(score.likelihood().fit().coefficients()[j], 2) / 2;
        }
        return value;
    }

    private static double[] pull(Score score, double[] priors) {
        double[] pull = score.gradient().clone();
        for (int k = 0; k < score.columns().length; k++) {
            int j = score.columns()[k];
            pull[k] -= priors[j] * score.likelihood().fit().coefficients()[j];
        }
        return pull;
    }

    /** Solves for the members of a factor, and leaves the other entries zero. */
    static double[] solve(SubsetCholesky factor, double[] pull) {
        int[] members = factor.members();
        double[] solved = factor.solve(Response.pick(pull, members));
        double[] move = new double[pull.length];
        for (int m = 0; m < members.length; m++) {
            move[members[m]] = solved[m];
        }
        return move;
    }

    /** Factorises the information, or its firm part where the whole is not positive. */
    private static SubsetCholesky factor(Score score, double[] priors, boolean withIntercept) {
        SubsetCholesky whole = factor(score.information(), score.columns(), priors, withIntercept);
        boolean positive = whole.members().length == score.columns().length + (withIntercept ? 1 : 0);
        return positive ? whole : factor(score.firmInformation(), score.columns(), priors, withIntercept);
    }

    private static SubsetCholesky factor(
            double[][] information, int[] columns, double[] priors, boolean withIntercept) {
        SubsetCholesky factor = new SubsetCholesky(
                (i, j) -> information[i][j] + (i == j && i < columns.length ? priors[columns[i]] : 0));
        if (withIntercept) {
            factor.add(columns.length);
        }
        IntStream.range(0, columns.length).forEach(factor::add);
        return factor;
    }

    /** The dispersion waits for the coefficients, and is left alone once it is right to within what the rows can tell. */
    private static double nextDispersion(Score score, Freedom freedom, long rows, double gain, int step) {
        double dispersion = score.likelihood().dispersion();
        if (Double.isNaN(freedom.leastDispersion) || gain >= NEAR) {
            return dispersion;
        }
        double ratio = score.scatter().dispersionRatio(Math.min(freedom.parameters, rows - 1.0) / rows);
        double next = Math.max(freedom.leastDispersion, dispersion * ratio);
        // A density with corners has no exact solution, so the longer the search, the less is asked of it.
        double tolerance = Math.max(1e-4, 0.1 / rows) * Math.pow(1.25, step);
        return Math.abs(Math.log(next / dispersion)) < tolerance ? dispersion : next;
    }

    private static Score climb(Scorer scorer, Score from, double[] move, double[] priors, double dispersion) {
        double before = value(from, priors);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            Score there = scorer.at(
                    moved(from, move, Math.scalb(1.0, -halving)).withDispersion(dispersion), from.columns(), true);
            if (value(there, priors) > before - NEAR) {
                return there;
            }
        }
        return from;
    }

    /** Returns the point that lies {@code share} of a move away from a score's. */
    static Likelihood moved(Score from, double[] move, double share) {
        LinearFit fit = from.likelihood().fit();
        double[] coefficients = fit.coefficients().clone();
        int[] columns = from.columns();
        for (int k = 0; k < columns.length; k++) {
            coefficients[columns[k]] += share * move[k];
        }
        return from.likelihood().withFit(new LinearFit(fit.intercept() + share * move[columns.length], coefficients));
    }
}
