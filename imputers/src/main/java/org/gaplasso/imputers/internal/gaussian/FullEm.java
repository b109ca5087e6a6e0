package org.gaplasso.imputers.internal.gaussian;

import java.util.List;
import java.util.function.IntFunction;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LogDensity;

/**
 * EM for a full covariance: each step shrinks the expected covariance of the completed rows.
 *
 * @param chunks how many samples {@code chunk} gives; a tall table is visited piece by piece, never copied whole
 */
record FullEm(int chunks, IntFunction<Sample> chunk, Shrinkage shrinkage, Workers workers) implements Em<FullModel> {
    private static final double RIDGE_ROWS = 0.1;
    /** Looser than for factors: steps cost far more, and the last ones mostly fit noise in rarely observed columns. */
    private static final double GAIN_PER_PARAMETER = 0.01;

    static FullEm on(Sample sample, Shrinkage shrinkage, Workers workers) {
        return new FullEm(1, index -> sample, shrinkage, workers);
    }

    @Override
    public double tolerance(FullModel model) {
        return GAIN_PER_PARAMETER * Cholesky.start(model.mean().length + 1);
    }

    @Override
    public Step<FullModel> step(FullModel model) {
        int p = model.mean().length;
        Sums[] lanes = new Sums[Sample.LANES];
        if (chunks == 1) {
            Sample sample = chunk.apply(0);
            sample.forEachLane(workers, (lane, patterns) -> lanes[lane] = new Sums(model).add(sample, patterns));
        } else {
            workers.forEach(lanes.length, lane -> {
                lanes[lane] = new Sums(model);
                for (int index = lane; index < chunks; index += lanes.length) {
                    Sample sample = chunk.apply(index);
                    lanes[lane].add(sample, sample.patterns());
                }
            });
        }
        Sums total = new Sums(model);
        for (Sums lane : lanes) {
            total.merge(lane);
        }
        double rows = total.scatter[p][p];
        double[] mean = new double[p];
        double[][] covariance = new double[p][p];
        // The deviance is the sum over the rows of log|Σ_OO| + dᵀKd, where |Σ_OO| = |K_MM| / |K|.
        double deviance =
                total.logDeterminants - rows * Cholesky.of(model.precision()).logDeterminant();
        for (int i = 0; i < p; i++) {
            double shift = total.scatter[p][i] / rows;
            mean[i] = model.mean()[i] + shift;
            for (int j = 0; j <= i; j++) {
                deviance += (i == j ? 1 : 2) * model.precision()[i][j] * total.scatter[i][j];
                covariance[i][j] = (total.scatter[i][j] + total.doubt[i][j] - shift * total.scatter[p][j]) / rows;
                covariance[j][i] = covariance[i][j];
            }
            // Keeps the matrix positive definite where columns are exact combinations of others.
            covariance[i][i] += RIDGE_ROWS / rows;
        }
        return new Step<>(FullModel.ofCovariance(mean, shrinkage.apply(covariance, rows)), -deviance / 2);
    }

    /** The E-step's sums over some rows, as lower triangles. */
    private static final class Sums {
        private final FullModel model;
        /** Of the completed deviations with a 1 appended. */
        private final double[][] scatter;
        /** The sum of the conditional covariances of the gaps. */
        private final double[][] doubt;

        private double logDeterminants;

        Sums(FullModel model) {
            int p = model.mean().length;
            this.model = model;
            scatter = new double[p + 1][p + 1];
            doubt = new double[p][p];
        }

        Sums add(Sample sample, List<Pattern> patterns) {
            int p = doubt.length;
            int count =
                    patterns.stream().mapToInt(pattern -> pattern.rows().size()).sum();
            double[][] completed = new double[p + 1][count];
            double[] deviations = new double[p];
            double[] covariance = new double[Cholesky.start(p)];
            FullModel.Gaps gaps = model.conditional();
            Responses responses = sample.responses();
            double[] pull = new double[p];
            int next = 0;
            for (Pattern pattern : patterns) {
                gaps.lacking(pattern.missing());
                gaps.block().invert(covariance);
                int[] missing = pattern.missing();
                double variance = responses == null ? 0 : gaps.covariances(responses.weights(), pull);
                double curvature = 0;
                logDeterminants += pattern.rows().size() * gaps.block().logDeterminant();
                for (int row : pattern.rows()) {
                    pattern.deviations(sample.rows()[row], model.mean(), deviations);
                    gaps.complete(deviations);
                    if (responses != null && variance > 0) {
                        LogDensity response = responses.at(row, model.mean(), deviations, variance);
                        for (int a = 0; a < missing.length; a++) {
                            deviations[missing[a]] += response.slope() * pull[a];
                        }
                        curvature += response.curvature() / pattern.rows().size();
                        // The shift lengthens the row, which the likelihood of its observed cells must not count.
                        logDeterminants -= 2 * response.value() + response.slope() * response.slope() * variance;
                    }
                    for (int j = 0; j < p; j++) {
                        completed[j][next] = deviations[j];
                    }
                    completed[p][next++] = 1;
                }
                for (int a = 0, at = 0; curvature != 0 && a < missing.length; a++) {
                    for (int b = 0; b <= a; b++) {
                        covariance[at++] += curvature * pull[a] * pull[b];
                    }
                }
                addDoubt(pattern, covariance);
            }
            addTriangle(Kernels.gram(completed, Workers.of(1)), scatter);
            return this;
        }

        private void addDoubt(Pattern pattern, double[] covariance) {
            int[] missing = pattern.missing();
            double count = pattern.rows().size();
            for (int a = 0, at = 0; a < missing.length; a++) {
                double[] row = doubt[missing[a]];
                for (int b = 0; b <= a; b++) {
                    row[missing[b]] += count * covariance[at++];
                }
            }
        }

        void merge(Sums other) {
            addTriangle(other.scatter, scatter);
            addTriangle(other.doubt, doubt);
            logDeterminants += other.logDeterminants;
        }

        private static void addTriangle(double[][] from, double[][] to) {
            for (int i = 0; i < to.length; i++) {
                Kernels.addScaled(1, from[i], to[i], i + 1);
            }
        }
    }
}
