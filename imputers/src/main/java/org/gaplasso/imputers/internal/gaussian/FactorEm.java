package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LogDensity;

/**
 * EM for the factor model. The E-step infers each row's factors; the M-step regresses each column on g = (f, 1) over the
 * rows that observe it. The factors' own mean and covariance are estimated too and folded back into the loadings
 * (parameter expansion), which saves most of the steps. One made-up row of noise keeps rarely observed columns sane.
 */
final class FactorEm {
    private static final double PRIOR_ROWS = 1;
    private static final double GAIN_PER_PARAMETER = 0.002;

    private final Sample sample;
    private final Workers workers;
    private final double[][] columns;
    private final int[][] gaps;

    FactorEm(Sample sample, Workers workers) {
        this.sample = sample;
        this.workers = workers;
        this.gaps = sample.gapsByColumn();
        this.columns = sample.columns();
    }

    /** A model, and whether EM had settled when it stopped. */
    record Outcome(FactorModel model, boolean converged) {}

    /** The next model, and the log-likelihood of the one before it, up to a constant. */
    private record Step(FactorModel model, double logLikelihood) {}

    /**
     * Steps until the log-likelihood changes by less than {@code slack} times the usual tolerance. Sampling alone moves it
     * by half a unit for each parameter, so a small share of that is inside what the data can tell.
     */
    Outcome run(FactorModel start, double slack, int maxIterations) {
        double tolerance = slack * GAIN_PER_PARAMETER * sample.width() * (start.rank() + 2.0);
        Step last = step(start);
        for (int iteration = 1; iteration < maxIterations; iteration++) {
            Step next = step(last.model);
            if (Math.abs(next.logLikelihood - last.logLikelihood) <= tolerance) {
                return new Outcome(next.model, true);
            }
            last = next;
        }
        return new Outcome(last.model, false);
    }

    private Step step(FactorModel model) {
        Expectation expected = new Expectation(model);
        int p = sample.width();
        int rank = model.rank();
        double[] mean = new double[p];
        double[][] loadings = new double[p][];
        double[] uniqueness = new double[p];
        double[] logLikelihoods = expected.logLikelihoods;
        workers.forEach(Sample.LANES, lane -> {
            Cholesky system = new Cholesky();
            for (int j = lane * p / Sample.LANES; j < (lane + 1) * p / Sample.LANES; j++) {
                double[] coefficients = new double[rank + 1];
                uniqueness[j] = expected.regress(j, system, coefficients);
                mean[j] = coefficients[rank] + Kernels.dot(coefficients, expected.factorMean, rank);
                loadings[j] = new double[rank];
                for (int a = 0; a < rank; a++) {
                    Kernels.addScaled(coefficients[a], expected.factorRoot[a], loadings[j], a + 1);
                }
                logLikelihoods[lane] -= (sample.size() - gaps[j].length) * Math.log(model.uniqueness()[j]) / 2;
            }
        });
        return new Step(
                new FactorModel(mean, loadings, uniqueness, rank),
                Arrays.stream(logLikelihoods).sum());
    }

    /** What the E-step learns about g. */
    private final class Expectation {
        private final int rank;
        /** E[g], with a row for each entry of g. */
        private final double[][] means;
        /** Each row's E[ggᵀ], packed. */
        private final double[][] moments;

        /** With responses, each row's E[g·e]/(ψw) for the error e of any of its gaps, and then (E[e²] − ψ)/(ψw)². */
        private final double[][] pulls;
        /** With responses, each row's w. */
        private final double[][] weights;

        private final FactorModel model;
        private final double[] totalMoments;
        private final double[] logLikelihoods = new double[Sample.LANES];
        private final double[] factorMean;
        /** The lower-triangular root of the factors' covariance. */
        private final double[][] factorRoot;

        Expectation(FactorModel model) {
            this.model = model;
            rank = model.rank();
            pulls = new double[sample.size()][];
            weights = new double[sample.size()][];
            means = new double[rank + 1][sample.size()];
            moments = new double[sample.size()][];
            sample.forEachLane(workers, (lane, patterns) -> logLikelihoods[lane] = infer(patterns));
            totalMoments = new double[Cholesky.start(rank + 1)];
            for (double[] moment : moments) {
                Kernels.addScaled(1, moment, totalMoments, totalMoments.length);
            }
            double rows = sample.size() + PRIOR_ROWS;
            factorMean = new double[rank];
            Arrays.setAll(factorMean, a -> totalMoments[Cholesky.start(rank) + a] / rows);
            double[][] covariance = new double[rank][rank];
            for (int a = 0; a < rank; a++) {
                for (int b = 0; b <= a; b++) {
                    double prior = a == b ? PRIOR_ROWS : 0;
                    covariance[a][b] =
                            (totalMoments[Cholesky.start(a) + b] + prior) / rows - factorMean[a] * factorMean[b];
                }
            }
            factorRoot = Cholesky.of(covariance).root();
        }

        private double infer(List<Pattern> patterns) {
            FactorModel.Posterior posterior = model.conditional();
            double[] deviations = new double[sample.width()];
            double[] covariance = new double[Cholesky.start(rank + 1)];
            double[] g = new double[rank + 1];
            g[rank] = 1;
            double deviance = 0;
            Responses responses = sample.responses();
            Responses.Reader reader = responses == null ? null : responses.reader(model.mean(), posterior);
            double[] shared = new double[rank + 1];
            for (Pattern pattern : patterns) {
                posterior.lacking(pattern.missing());
                posterior.precision().invert(covariance);
                deviance += pattern.rows().size() * posterior.precision().logDeterminant();
                Responses.Reader informed = reader != null && reader.prepare(pattern.missing()) ? reader : null;
                for (int row : pattern.rows()) {
                    pattern.deviations(sample.rows()[row], model.mean(), deviations);
                    deviance += posterior.infer(deviations, g);
                    double[] moment = covariance.clone();
                    if (informed != null) {
                        posterior.complete(deviations);
                        Responses.Evidence evidence = informed.at(row, deviations);
                        posterior.withFactors(evidence.weights(), shared);
                        deviance -= 2 * evidence.density().value();
                        weights[row] = evidence.weights();
                        pulls[row] = condition(evidence.density(), shared, g, moment);
                    }
                    for (int a = 0, at = 0; a <= rank; a++) {
                        means[a][row] = g[a];
                        for (int b = 0; b <= a; b++) {
                            moment[at++] += g[a] * g[b];
                        }
                    }
                    moments[row] = moment;
                }
            }
            return -deviance / 2;
        }

        /** Updates g's mean and covariance by a response, and returns the row's entry of {@link #pulls}. */
        private double[] condition(LogDensity response, double[] shared, double[] g, double[] covariance) {
            double[] pull = new double[rank + 2];
            for (int a = 0, at = 0; a <= rank; a++) {
                g[a] += response.slope() * shared[a];
                pull[a] = response.slope() * g[a] + response.curvature() * shared[a];
                for (int b = 0; b <= a; b++) {
                    covariance[at++] += response.curvature() * shared[a] * shared[b];
                }
            }
            pull[rank + 1] = response.curvature() + response.slope() * response.slope();
            return pull;
        }

        /** Writes a column's coefficients on g, and returns its residual variance. */
        double regress(int column, Cholesky system, double[] coefficients) {
            double[] packed = totalMoments.clone();
            double[] cells = columns[column];
            double squares = Kernels.dot(cells, cells, cells.length);
            int rows = cells.length;
            Responses responses = sample.responses();
            if (responses != null && responses.coefficients()[column] != 0) {
                squares += addGaps(column, coefficients);
            } else {
                Combinations.subtract(moments, gaps[column], packed);
                rows -= gaps[column].length;
            }
            for (int a = 0; a <= rank; a++) {
                packed[Cholesky.start(a) + a] += PRIOR_ROWS;
                coefficients[a] += Kernels.dot(means[a], cells, cells.length);
            }
            system.factorPacked(packed, rank + 1);
            double residual = squares - system.solve(coefficients);
            return (Math.max(0, residual) + PRIOR_ROWS) / (rows + PRIOR_ROWS);
        }

        /** The response speaks of a column x = βᵀg + e in its gaps too. Adds their E[x·g], and returns their E[x²]. */
        private double addGaps(int column, double[] products) {
            double[] moment = new double[totalMoments.length];
            double[] pull = new double[rank + 2];
            for (int row : gaps[column]) {
                Kernels.addScaled(1, moments[row], moment, moment.length);
                double own = model.uniqueness()[column] * weights[row][column];
                Kernels.addScaled(own, pulls[row], pull, rank + 1);
                pull[rank + 1] += own * own * pulls[row][rank + 1];
            }
            double[] beta = Arrays.copyOf(model.loadings()[column], rank + 1);
            beta[rank] = model.mean()[column];
            double squares = gaps[column].length * model.uniqueness()[column] + pull[rank + 1];
            for (int a = 0; a <= rank; a++) {
                products[a] = pull[a];
                for (int b = 0; b <= rank; b++) {
                    products[a] += moment[Cholesky.start(Math.max(a, b)) + Math.min(a, b)] * beta[b];
                }
                squares += beta[a] * (products[a] + pull[a]);
            }
            return squares;
        }
    }
}
