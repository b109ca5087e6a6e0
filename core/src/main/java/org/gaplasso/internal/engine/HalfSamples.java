package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Products;

/** Repeats the selection on halves of the rows. A half is a sum of {@link RowBlocks}, and costs no pass of its own. */
final class HalfSamples {
    static final int DEFAULT_PAIRS = 20;

    private static final int FEWEST_ROWS = 8;

    private final Fit fit;
    private final Run run;
    private final Partition partition;
    private final List<Products> blocks;

    private HalfSamples(Fit fit, RowBlocks dealt) {
        this.fit = fit;
        this.run = fit.table().run();
        this.partition = dealt.partition();
        this.blocks = dealt.products();
    }

    static double[] frequencies(Fit fit, RowBlocks blocks, int pairs) {
        FilledTable table = fit.table();
        int features = table.working().width();
        if (features == 0 || table.rows().count() < FEWEST_ROWS || table.rows().units() < 2) {
            double[] unknown = new double[features];
            Arrays.fill(unknown, Double.NaN);
            return unknown;
        }
        return new HalfSamples(fit, blocks).count(pairs, features);
    }

    private double[] count(int pairs, int features) {
        List<BitSet> halves = draw(pairs);
        AtomicIntegerArray counts = new AtomicIntegerArray(features);
        AtomicInteger done = new AtomicInteger();
        run.workers().forEach(halves.size(), half -> {
            Arrays.stream(reselect(halves.get(half), features)).distinct().forEach(counts::incrementAndGet);
            run.progress("half-samples", done.incrementAndGet(), halves.size());
        });
        return IntStream.range(0, features)
                .mapToDouble(j -> (double) counts.get(j) / halves.size())
                .toArray();
    }

    private List<BitSet> draw(int pairs) {
        Random random = new Random(run.seed());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, blocks.size()).boxed().toList());
        List<BitSet> halves = new ArrayList<>();
        for (int pair = 0; pair < pairs; pair++) {
            Collections.shuffle(order, random);
            BitSet first = new BitSet();
            order.subList(0, order.size() / 2).forEach(first::set);
            BitSet second = (BitSet) first.clone();
            second.flip(0, order.size());
            halves.add(first);
            halves.add(second);
        }
        return halves;
    }

    private int[] reselect(BitSet half, int features) {
        Products sum = blocks.get(0).empty();
        half.stream().forEach(block -> sum.merge(blocks.get(block)));
        if (!(sum.weight() > 0)) {
            // All its rows left before the first event.
            return new int[0];
        }
        ProblemContext context = new ProblemContext(
                run.quiet(), fit.basis(), fit.basis().pose(sum).problem(), () -> rowsOf(half));
        Blame blame = run.plan().selector().blame();
        int[] support = blame.call(() -> run.plan().selector().plugin().reselect(context, fit.selection()));
        if (Arrays.stream(support).anyMatch(j -> j < 0 || j >= features)) {
            throw blame.broken("reselected a feature that does not exist");
        }
        return support;
    }

    private Dataset rowsOf(BitSet half) {
        return fit.table().data().selectRows(fit.table().localRows().positions(partition.singlingOut(half), 1));
    }
}
