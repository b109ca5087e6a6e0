package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.rows.GapProducts;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.SelectionContext;

/** Gives a selector its problem, and folds in which the imputer and the scaling have not seen the held-out rows. */
final class SelectorContext extends ProblemContext implements SelectionContext {
    private final FilledTable table;
    private final Weighting weighting;

    SelectorContext(Run run, FilledTable table, Weighting weighting, ScaledProblem scaled) {
        super(run, table, scaled.problem(), table::data);
        this.table = table;
        this.weighting = weighting;
    }

    @Override
    public List<Supplier<Fold>> folds(int count) {
        long units = table.rows().units();
        if (units < 2) {
            throw new InputException("All rows are in one group, so none can be held out. Group by another column.");
        }
        if (count < 2) {
            throw new IllegalArgumentException("ask for at least 2 folds, not " + count);
        }
        Partition folds = Partition.random((int) Math.min(count, units), units, seed());
        Optional<GapProducts> shared = sharedProducts(folds);
        return IntStream.range(0, folds.parts())
                .<Supplier<Fold>>mapToObj(fold -> () -> fold(folds, fold, shared))
                .toList();
    }

    @Override
    public Fold holdOut(int... rows) {
        BitSet held = setOf(rows);
        long count = table.rows().count();
        if (held.isEmpty() || held.length() > count || held.cardinality() == count) {
            throw new IllegalArgumentException("hold out some but not all of the " + count + " rows");
        }
        Partition trainingAndHeldOut = Partition.holdingOut(held);
        return refill(trainingAndHeldOut, table.relearned(trainingAndHeldOut));
    }

    /** Returns products that serve every fold, if the imputer fills with constants and the folds share their weights. */
    private Optional<GapProducts> sharedProducts(Partition folds) {
        int width = table.working().width();
        if (weighting.byReliability() || table.keepsColumns() || !GapProducts.payOff(width, folds.parts())) {
            return Optional.empty();
        }
        return table.learned()
                .imputer()
                .constants(width)
                .map(constants -> new GapProducts(table.filled(), constants, table.working(), folds));
    }

    private Fold fold(Partition folds, int fold, Optional<GapProducts> shared) {
        Partition trainingAndHeldOut = folds.singlingOut(setOf(fold));
        Rows.Learned learned = table.relearned(trainingAndHeldOut);
        return shared.flatMap(products -> learned.imputer()
                        .constants(table.working().width())
                        .map(constants -> heldOut(products.outside(fold, constants), products.within(fold, constants))))
                .orElseGet(() -> refill(trainingAndHeldOut, learned));
    }

    private Fold refill(Partition trainingAndHeldOut, Rows.Learned learned) {
        List<Products> parts = table.refilled(learned).products(weighting, trainingAndHeldOut);
        return heldOut(parts.get(0), parts.get(1));
    }

    private Fold heldOut(Products training, Products held) {
        int constant = table.working().width() + 1;
        return new HeldOut(table.scaled(training), held, held.dot(constant, constant));
    }

    private static BitSet setOf(int... members) {
        BitSet set = new BitSet();
        Arrays.stream(members).forEach(set::set);
        return set;
    }

    private record HeldOut(ScaledProblem scaled, Products rows, double heldOutWeight) implements Fold {
        @Override
        public LassoProblem training() {
            return scaled.problem();
        }

        @Override
        public double heldOutError(double[] coefficients) {
            return rows.squaredLength(scaled.residual(coefficients)) / heldOutWeight;
        }
    }
}
