package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The E-step for a full covariance. With z a row's observed cells and u its fills, each zero elsewhere, the expected
 * scatter is Σ zzᵀ + H + Hᵀ, where H = Σ u(z + u/2)ᵀ + C/2. The first sum never changes, and H has entries only in the
 * rows of gaps, so a step costs nothing for complete rows and little for complete columns.
 */
final class Completion {
    private static final double RIDGE_ROWS = 0.1;
    private static final int CHUNK_ROWS = 2048;

    private final int chunks;
    private final IntFunction<Sample> chunk;
    private final Workers workers;
    /** Σ zzᵀ, with a 1 appended to z. */
    private double @Nullable [][] observed;

    private Completion(int chunks, IntFunction<Sample> chunk, Workers workers) {
        this.chunks = chunks;
        this.chunk = chunk;
        this.workers = workers;
    }

    static Completion of(Sample sample, Workers workers) {
        return new Completion(1, index -> sample, workers);
    }

    /** Visits a tall table piece by piece, so that it is never copied whole. */
    static Completion inChunks(int rows, Function<int[], Sample> sampler, Workers workers) {
        return new Completion(
                (rows + CHUNK_ROWS - 1) / CHUNK_ROWS,
                index -> sampler.apply(IntStream.range(index * CHUNK_ROWS, Math.min(rows, (index + 1) * CHUNK_ROWS))
                        .toArray()),
                workers);
    }

    Sample firstChunk() {
        return chunk.apply(0);
    }

    Moments under(FullModel model) {
        int p = model.mean().length;
        boolean first = observed == null;
        double[][] gram = observed == null ? new double[p + 1][p + 1] : observed;
        Sums[] lanes = new Sums[Sample.LANES];
        if (chunks == 1) {
            Sample sample = chunk.apply(0);
            if (first) {
                add(sample.gram(workers), gram);
            }
            sample.forEachLane(workers, (lane, patterns) -> lanes[lane] = new Sums(model).add(sample, patterns));
        } else {
            double[][][] grams = new double[first ? lanes.length : 0][p + 1][p + 1];
            workers.forEach(lanes.length, lane -> {
                lanes[lane] = new Sums(model);
                for (int index = lane; index < chunks; index += lanes.length) {
                    Sample sample = chunk.apply(index);
                    lanes[lane].add(sample, sample.patterns());
                    if (first) {
                        add(sample.gram(Workers.of(1)), grams[lane]);
                    }
                }
            });
            for (double[][] part : grams) {
                add(part, gram);
            }
        }
        observed = gram;
        for (int lane = 1; lane < lanes.length; lane++) {
            lanes[0].merge(lanes[lane]);
        }
        return lanes[0].moments(gram);
    }

    private static void add(double[][] from, double[][] to) {
        for (int i = 0; i < to.length; i++) {
            Kernels.addScaled(1, from[i], to[i], from[i].length);
        }
    }

    /** H over some rows. */
    private static final class Sums {
        private static final double[] UNUSED = {};

        private final double[] mean;
        private final GapBlocks gaps;
        private final double[][] half;
        private final double[] fills;
        private final double[] cells;
        private final double[] pull;
        private double gapCount;
        private double doubt;

        Sums(FullModel model) {
            mean = model.mean();
            gaps = model.conditional();
            half = new double[mean.length][];
            Arrays.fill(half, UNUSED);
            fills = new double[mean.length];
            cells = new double[mean.length];
            pull = new double[mean.length];
        }

        Sums add(Sample sample, List<Pattern> patterns) {
            Responses responses = sample.responses();
            Responses.Reader reader = responses == null ? null : responses.reader(mean, gaps);
            for (Pattern pattern : patterns) {
                if (pattern.missing().length > 0) {
                    add(sample, pattern, reader);
                }
            }
            return this;
        }

        private void add(Sample sample, Pattern pattern, Responses.@Nullable Reader reader) {
            int[] missing = pattern.missing();
            for (int j : missing) {
                doubt -= 2 * row(j)[j];
            }
            gaps.lacking(missing);
            gaps.addCovariance(pattern.rows().size(), half);
            for (int j : missing) {
                doubt += 2 * half[j][j];
            }
            gapCount += (double) missing.length * pattern.rows().size();
            Responses.Reader informed = reader != null && reader.prepare(missing) ? reader : null;
            for (int row : pattern.rows()) {
                pattern.deviations(sample.rows()[row], mean, cells);
                gaps.complete(cells);
                if (informed != null) {
                    learn(informed.at(row, cells), missing);
                }
                addFills(sample.rows()[row], missing);
            }
        }

        private void learn(Responses.Evidence evidence, int[] missing) {
            gaps.covariances(evidence.weights(), pull);
            for (int i : missing) {
                cells[i] += evidence.density().slope() * pull[i];
                double scale = evidence.density().curvature() / 2 * pull[i];
                for (int j : missing) {
                    half[i][j] += scale * pull[j];
                }
            }
        }

        private void addFills(double[] row, int[] missing) {
            for (int j : missing) {
                pull[j] = (mean[j] + cells[j]) / 2;
            }
            System.arraycopy(row, 0, cells, 0, cells.length);
            for (int j : missing) {
                cells[j] = pull[j];
            }
            for (int j : missing) {
                fills[j] += 2 * cells[j];
                Kernels.addScaled(2 * cells[j], cells, half[j], cells.length);
            }
        }

        private double[] row(int column) {
            if (half[column].length == 0) {
                half[column] = new double[half.length];
            }
            return half[column];
        }

        void merge(Sums other) {
            for (int j = 0; j < half.length; j++) {
                Kernels.addScaled(1, other.half[j], row(j), other.half[j].length);
            }
            Kernels.addScaled(1, other.fills, fills, fills.length);
            gapCount += other.gapCount;
            doubt += other.doubt;
        }

        Moments moments(double[][] gram) {
            int p = half.length;
            double rows = gram[p][p];
            double[] means = new double[p];
            double[][] covariance = new double[p][p];
            for (int i = 0; i < p; i++) {
                means[i] = (gram[p][i] + fills[i]) / rows;
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] = (gram[i][j] + half[i][j] + half[j][i]) / rows - means[i] * means[j];
                    covariance[j][i] = covariance[i][j];
                }
                // Keeps the matrix positive definite where columns are exact combinations of others.
                covariance[i][i] += RIDGE_ROWS / rows;
            }
            return new Moments(means, covariance, rows, doubt / Math.max(1, gapCount));
        }
    }
}
