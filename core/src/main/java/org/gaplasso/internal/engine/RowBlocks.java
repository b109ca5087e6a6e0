package org.gaplasso.internal.engine;

import java.util.List;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Products;
import org.jspecify.annotations.Nullable;

/** A fit's rows dealt at random into blocks of whole groups. Their products cost one pass, when first asked for. */
final class RowBlocks {
    /** Eight blocks still give 35 different pairs of halves, and keep wide Gram matrices affordable. */
    private static final int FEW = 8;

    private static final int MANY = 20;
    private static final int WIDEST_FOR_MANY = 500;

    private final Fit fit;
    private @Nullable List<Products> products;

    RowBlocks(Fit fit) {
        this.fit = fit;
    }

    Partition partition() {
        FilledTable table = fit.table();
        long units = table.rows().units();
        int wanted = table.working().width() <= WIDEST_FOR_MANY ? MANY : FEW;
        return Partition.random(
                (int) Math.min(wanted, units), units, Partition.mix(table.run().seed()));
    }

    synchronized List<Products> products() {
        if (products == null) {
            products = fit.table().products(fit.basis().weighting(), partition());
        }
        return products;
    }
}
