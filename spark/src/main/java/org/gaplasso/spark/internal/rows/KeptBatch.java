package org.gaplasso.spark.internal.rows;

import java.io.Serializable;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.FilledBatch.Fills;
import org.gaplasso.internal.rows.PackedBatch;
import org.gaplasso.spi.FittedImputer;

/** A filled batch as it is cached: everything but its imputer. */
record KeptBatch(PackedBatch rows, Fills fills) implements Serializable {
    static KeptBatch of(FilledBatch filled) {
        return new KeptBatch(PackedBatch.of(filled.batch()), filled.fills());
    }

    FilledBatch with(FittedImputer imputer) {
        return new FilledBatch(rows.unpack(), imputer, fills);
    }
}
