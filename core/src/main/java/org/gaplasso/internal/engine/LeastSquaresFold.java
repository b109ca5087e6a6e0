package org.gaplasso.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gaplasso.internal.likelihood.LeastSquares;
import org.gaplasso.internal.rows.GapProducts;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.SelectionContext;

/** A fold that is scored by its squared error. The imputer and the scaling have not seen the held-out {@code rows}. */
record LeastSquaresFold(ScaledProblem scaled, Products rows) implements SelectionContext.Fold {

    /** Returns a way to all folds from one pass, if they share their fills, or their weights and an imputer that fills with constants. */
    static Optional<IntFunction<SelectionContext.Fold>> fromOnePass(Estimate basis, Partition folds) {
        FilledTable table = basis.table();
        int width = table.working().width();
        if (!(basis.weighting() instanceof LeastSquares weights)
                || table.keepsColumns()
                || !GapProducts.payOff(width, folds.parts())) {
            return Optional.empty();
        }
        if (table.keepsImputerInFolds()) {
            List<Products> parts = table.products(weights, folds);
            return Optional.of(fold -> new LeastSquaresFold(basis.pose(Products.allBut(fold, parts)), parts.get(fold)));
        }
        return table.learned()
                .imputer()
                .constants(width)
                .filter(any -> !weights.byReliability() && table.columns().holdsPlainValues())
                .map(constants -> new GapProducts(table.filled(), constants, table.working(), weights, folds))
                .map(shared -> fold -> of(basis, folds, fold, shared));
    }

    private static LeastSquaresFold of(Estimate basis, Partition folds, int fold, GapProducts shared) {
        Partition trainingAndHeldOut = folds.singlingOut(fold);
        Rows.Learned learned = basis.table().relearned(trainingAndHeldOut);
        return learned.imputer()
                .constants(basis.table().working().width())
                .map(constants -> new LeastSquaresFold(
                        basis.pose(shared.outside(fold, constants)), shared.within(fold, constants)))
                .orElseGet(() -> of(basis, trainingAndHeldOut, learned));
    }

    static LeastSquaresFold of(Estimate basis, Partition trainingAndHeldOut, Rows.Learned learned) {
        List<Products> parts = basis.table().refilled(learned).products(basis.weighting(), trainingAndHeldOut);
        return new LeastSquaresFold(basis.pose(parts.get(0)), parts.get(1));
    }

    @Override
    public LassoProblem training() {
        return scaled.problem();
    }

    @Override
    public double heldOutWeight() {
        return rows.weight();
    }

    @Override
    public double heldOutError(double[] coefficients) {
        return scaled.meanSquaredError(coefficients, rows);
    }
}
