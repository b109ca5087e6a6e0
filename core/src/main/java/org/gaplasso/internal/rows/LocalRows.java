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
import java.util.stream.LongStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.PluginContext;

/** Rows in this process, tallied on its threads. */
public record LocalRows(Dataset data, List<Batch> batches, long units, Workers workers) implements Rows {
    private static final int MOST_LANES = 32;
    private static final long NUMBERS_IN_ALL_LANES = 4_000_000;

    /** Takes a dataset in which every row has a response and a positive weight. */
    public static LocalRows of(Dataset data, Workers workers) {
        int count = data.rows();
        double[] response = data.response();
        double[] weights = data.weights().orElseGet(() -> ones(count));
        long[] units = data.groups().map(LocalRows::numberInOrder).orElseGet(() -> LongStream.range(0, count)
                .toArray());
        List<Batch> batches = new ArrayList<>();
        for (int from = 0; from < count; from += Batch.ROWS) {
            int to = Math.min(count, from + Batch.ROWS);
            batches.add(new Batch(
                    from,
                    data.values().selectRows(IntStream.range(from, to).toArray()),
                    Arrays.copyOfRange(response, from, to),
                    Arrays.copyOfRange(weights, from, to),
                    Arrays.copyOfRange(units, from, to)));
        }
        return new LocalRows(data, batches, Arrays.stream(units).max().orElse(-1) + 1, workers);
    }

    @Override
    public long count() {
        return data.rows();
    }

    @Override
    public Optional<Dataset> inMemory() {
        return Optional.of(data);
    }

    @Override
    public Rows selectColumns(int[] columns) {
        List<Batch> narrowed =
                batches.stream().map(batch -> batch.selectColumns(columns)).toList();
        return new LocalRows(data.selectFeatures(columns), narrowed, units, workers);
    }

    @Override
    public <T extends Tally<Batch, T>> T tally(T empty) {
        return tally(batches, empty);
    }

    @Override
    public Learned learn(Named<Imputer> imputer, Partition training, PluginContext context) {
        Matrix rows = training.parts() == 1 ? data.values() : data.values().selectRows(positions(training, 0));
        return Learned.of(imputer, () -> imputer.plugin().fit(rows, context), 1);
    }

    /** Returns the positions of the rows in one part of a partition. */
    public int[] positions(Partition partition, int part) {
        return batches.stream()
                .flatMapToInt(batch ->
                        Arrays.stream(batch.rowsByPart(partition)[part]).map(i -> (int) batch.firstRow() + i))
                .toArray();
    }

    @Override
    public Filled fill(CheckedImputer imputer) {
        List<FilledBatch> filled = inParallel(batches.size(), b -> new FilledBatch(batches.get(b), imputer));
        return new Filled() {
            @Override
            public <T extends Tally<FilledBatch, T>> T tally(T empty) {
                return LocalRows.this.tally(filled, empty);
            }

            @Override
            public Optional<Matrix> inMemory() {
                double[][] columns = new double[data.features().size()][data.rows()];
                for (FilledBatch part : filled) {
                    Batch batch = part.batch();
                    for (int j = 0; j < columns.length; j++) {
                        System.arraycopy(part.column(j), 0, columns[j], (int) batch.firstRow(), batch.size());
                    }
                }
                return Optional.of(Matrix.wrapColumns(data.rows(), columns));
            }
        };
    }

    /** Tallies in lanes whose number depends on sizes alone, so that rounding is the same at any thread count. */
    private <B, T extends Tally<B, T>> T tally(List<B> all, T empty) {
        long affordable = Math.max(2, NUMBERS_IN_ALL_LANES / Math.max(1, empty.size()));
        int lanes = (int) Math.max(1, Math.min(all.size(), Math.min(MOST_LANES, affordable)));
        List<T> tallies = inParallel(lanes, lane -> {
            T tally = empty.empty();
            all.subList(lane * all.size() / lanes, (lane + 1) * all.size() / lanes)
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

    private static long[] numberInOrder(int[] labels) {
        Map<Integer, Integer> numbers = new HashMap<>();
        return Arrays.stream(labels)
                .mapToLong(label -> numbers.computeIfAbsent(label, unseen -> numbers.size()))
                .toArray();
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
