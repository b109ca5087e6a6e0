package org.gaplasso.io.internal.table;

import java.util.function.IntToLongFunction;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.internal.model.NoLogarithm;
import org.gaplasso.io.internal.SafeText;

/** Names the file and the line of a cell that a model or a pipeline refuses, since those know only rows. */
final class CellPlaces {
    private CellPlaces() {}

    /** Returns {@code refusal} itself if it is about no cell. */
    static InputException placed(InputException refusal, String file, IntToLongFunction lineOfRow) {
        if (!(refusal.getCause() instanceof NoLogarithm fault)) {
            return refusal;
        }
        return new InputException(
                file + ", line " + lineOfRow.applyAsLong(fault.row()) + ", column " + SafeText.quote(fault.column())
                        + ": " + fault.cell() + " has no logarithm, which --log asked for. Correct the cell, or"
                        + " treat it as missing with " + Flags.of("na-in", fault.column() + "=" + fault.cell()) + ".",
                refusal);
    }
}
