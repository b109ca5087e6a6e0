package org.gaplasso.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.PluginContext;
import org.jspecify.annotations.Nullable;

/**
 * Rows in this process, tallied on its threads.
 *
 * @param all every row, of which the batches are views
 */
public record LocalRows(Batch all, List<Batch> batches, long units, Workers workers) implements Rows {
    private static final int MOST_LANES = 32;
    private static final long NUMBERS_IN_ALL_LANES = 4_000_000;

    /** With fewer cells than this for each number in the lanes, making and merging those costs much of the pass. */
    private static final int CELLS_PER_NUMBER = 4;

    /** Up to this many cells, filled batches keep their working columns: 100 MB buys passes without copying. */
    private static final long MOST_CELLS_KEPT = 12_500_000;

    /** Takes a dataset in which every row has a response and a positive weight. */
    public static LocalRows of(Dataset data, Workers workers) {
        int count = data.rows();
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        double[] weights = data.weights().orElse(ones);
        long[] units = data.groups()
                .map(labels -> Arrays.stream(labels).asLongStream().toArray())
                .orElseGet(() -> firstNumbers(count));
        return of(new Batch(0, data.values(), Response.of(data), weights, units), workers);
    }

    /** Takes rows whose units are any labels, and numbers those in order. */
    public static LocalRows of(Batch rows, Workers workers) {
        long[] units = numberInOrder(rows.units());
        Batch all = new Batch(0, rows.values(), rows.marks(), rows.response(), rows.weights(), units);
        List<Batch> batches = new ArrayList<>();
        for (int from = 0; from < all.size(); from += Batch.ROWS) {
            batches.add(all.slice(from, Math.min(all.size(), from + Batch.ROWS)));
        }
        return new LocalRows(all, batches, Arrays.stream(units).max().orElse(-1) + 1, workers);
    }

    @Override
    public long count() {
        return all.size();
    }

    @Override
    public Optional<LocalRows> inMemory() {
        return Optional.of(this);
    }

    @Override
    public LocalRows selectColumns(int[] columns) {
        List<Batch> narrowed =
                batches.stream().map(batch -> batch.selectColumns(columns)).toList();
        return new LocalRows(all.selectColumns(columns), narrowed, units, workers);
    }

    @Override
    public LocalRows map(Change change) {
        return of(change.apply(all), workers);
    }

    /** Returns the rows at the given positions. */
    public LocalRows select(int[] positions) {
        return of(all.selectRows(positions), workers);
    }

    /** Returns the rows as a dataset, in which the marks are columns like any other. */
    public Dataset asDataset(List<Feature> features, String target) {
        Matrix cells = all.marks().columns() == 0
                ? all.values()
                : Matrix.wrapColumns(
                        all.size(),
                        IntStream.range(0, all.width()).mapToObj(all::column).toArray(double[][]::new));
        Response response = all.response();
        Dataset data = Dataset.of(features, cells, target, response.values());
        data = Arrays.stream(all.weights()).allMatch(weight -> weight == 1) ? data : data.withWeights(all.weights());
        data = units == count()
                ? data
                : data.withGroups(
                        Arrays.stream(all.units()).mapToInt(Math::toIntExact).toArray());
        data = response.events().length == 0 ? data : data.withEvents(response.events());
        return response.exposures().length == 0 ? data : data.withExposure(response.exposures());
    }

    /** Returns the positions of the rows in one part of a partition. */
    public int[] positions(Partition partition, int part) {
        return all.rowsByPart(partition)[part];
    }

    @Override
    public <T extends Tally<Batch, T>> T tally(T empty) {
        return tally(batches, empty);
    }

    @Override
    public Sample sample(Sample.Choice choice, Workers unused) {
        int[] taken = choice.among(all);
        return new Sample(
                taken.length == count() ? this : select(taken),
                Arrays.stream(taken).asLongStream().toArray());
    }

    @Override
    public Learned learn(Named<Imputer> imputer, Partition training, PluginContext context) {
        Matrix rows = training.parts() == 1 ? all.values() : all.values().selectRows(positions(training, 0));
        return Learned.of(imputer, () -> imputer.plugin().fit(rows, context), 1);
    }

    @Override
    public Filled fill(CheckedImputer imputer) {
        return new LocalFills(imputer);
    }

    private final class LocalFills implements Filled {
        private final CheckedImputer imputer;

        // Threads that race make equal fills.
        private volatile @Nullable List<FilledBatch> kept;

        LocalFills(CheckedImputer imputer) {
            this.imputer = imputer;
            this.kept = make();
        }

        private List<FilledBatch> make() {
            boolean keepsColumns = count() * all.width() <= MOST_CELLS_KEPT;
            return inParallel(batches.size(), b -> new FilledBatch(batches.get(b), imputer, keepsColumns));
        }

        private List<FilledBatch> filled() {
            List<FilledBatch> filled = kept;
            if (filled == null) {
                filled = make();
                kept = filled;
            }
            return filled;
        }

        @Override
        public void release() {
            kept = null;
        }

        @Override
        public <T extends Tally<FilledBatch, T>> T tally(T empty) {
            return LocalRows.this.tally(filled(), empty);
        }

        @Override
        public Optional<Matrix> inMemory() {
            double[][] columns = new double[all.width()][all.size()];
            for (FilledBatch part : filled()) {
                Batch batch = part.batch();
                for (int j = 0; j < columns.length; j++) {
                    System.arraycopy(part.column(j), 0, columns[j], (int) batch.firstRow(), batch.size());
                }
            }
            return Optional.of(Matrix.wrapColumns(all.size(), columns));
        }
    }

    /** Tallies in lanes whose number depends on sizes alone, so that rounding is the same at any thread count. */
    private <B, T extends Tally<B, T>> T tally(List<B> parts, T empty) {
        long numbers = Math.min(NUMBERS_IN_ALL_LANES, count() * all.width() / CELLS_PER_NUMBER);
        long affordable = Math.max(2, numbers / Math.max(1, empty.size()));
        int lanes = (int) Math.max(1, Math.min(parts.size(), Math.min(MOST_LANES, affordable)));
        List<T> tallies = inParallel(lanes, lane -> {
            T tally = empty.empty();
            parts.subList(lane * parts.size() / lanes, (lane + 1) * parts.size() / lanes)
                    .forEach(batch -> tally.add(batch, workers));
            return tally;
        });
        T total = tallies.get(0);
        tallies.subList(1, lanes).forEach(total::merge);
        return total;
    }

    private <T> List<T> inParallel(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        workers.forEach(count, i -> results.set(i, task.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static long[] numberInOrder(long[] labels) {
        if (ascend(labels)) {
            return firstNumbers(labels.length);
        }
        Map<Long, Integer> numbers = new HashMap<>();
        return Arrays.stream(labels)
                .map(label -> numbers.computeIfAbsent(label, unseen -> numbers.size()))
                .toArray();
    }

    private static boolean ascend(long[] labels) {
        for (int i = 1; i < labels.length; i++) {
            if (labels[i] <= labels[i - 1]) {
                return false;
            }
        }
        return true;
    }

    private static long[] firstNumbers(int count) {
        long[] numbers = new long[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = i;
        }
        return numbers;
    }
}
