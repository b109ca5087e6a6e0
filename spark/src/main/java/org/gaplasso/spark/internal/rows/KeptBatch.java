package org.gaplasso.spark.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.FilledBatch.Fills;
import org.gaplasso.spi.FittedImputer;

/** A filled batch as it is cached: everything but its imputer. */
record KeptBatch(long firstRow, double[][] columns, double[] response, double[] weights, long[] units, Fills fills)
        implements Serializable {
    static KeptBatch of(FilledBatch filled) {
        Batch batch = filled.batch();
        double[][] columns = new double[batch.values().columns()][];
        Arrays.setAll(columns, batch.values()::column);
        return new KeptBatch(
                batch.firstRow(), columns, batch.response(), batch.weights(), batch.units(), filled.fills());
    }

    FilledBatch with(FittedImputer imputer) {
        Matrix values = Matrix.wrapColumns(response.length, columns);
        return new FilledBatch(new Batch(firstRow, values, response, weights, units), imputer, fills);
    }
}
