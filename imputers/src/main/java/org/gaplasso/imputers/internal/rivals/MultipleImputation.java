package org.gaplasso.imputers.internal.rivals;

import java.util.ArrayList;
import java.util.List;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.PluginContext;

/** Draws copies from one chain of {@link Augmentation}, which starts at the expected values. */
final class MultipleImputation extends FillingNewRows {
    private static final String TASK = "drawing copies";

    /** Each step takes time in the cube of the number of columns. */
    private static final int MOST_COLUMNS = 500;

    private static final int WARM_UP = 5;

    /** A held-out score needs only the mean over the copies, which suffers little if they are alike. */
    private static final int FOLD_SAVING = 4;

    private final int copies;
    private final int steps;

    MultipleImputation(int copies, int steps) {
        this.copies = copies;
        this.steps = steps;
    }

    @Override
    public int copies() {
        return copies;
    }

    @Override
    public List<Matrix> draw(Matrix table, int count, PluginContext context) {
        if (table.columns() > MOST_COLUMNS) {
            throw new InputException(
                    "The table has " + table.columns() + " columns, and multiple-imputation takes at most "
                            + MOST_COLUMNS + ". Drop columns, or use --preset default.");
        }
        // Only a start, so what the imputer has to say about it is not passed on.
        Matrix start = fit(table, PluginContext.of(context.seed())).fill(table);
        Augmentation chain = new Augmentation(table, start, context);
        chain.advance((WARM_UP - 1) * steps);
        List<Matrix> drawn = new ArrayList<>();
        while (drawn.size() < count) {
            chain.advance(context.isFold() ? Math.max(1, steps / FOLD_SAVING) : steps);
            drawn.add(chain.copy());
            context.progress(TASK, drawn.size(), count);
        }
        return drawn;
    }
}
