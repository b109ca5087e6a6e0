package org.gaplasso.imputers.internal.gaussian;

import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.RowSample;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.ResponseModel;

/**
 * Continues the EM of a fitted model, now with the responses.
 *
 * @param shrinkage what a full covariance was fitted with
 */
record Learner(Optional<Shrinkage> shrinkage) {
    private static final int STEPS = 6;
    private static final int FACTOR_ROWS = 20_000;
    private static final int CHUNK_ROWS = 2048;

    Gaussian learn(Gaussian model, Units units, Matrix rows, ResponseModel response, PluginContext context) {
        if (model instanceof FactorModel factors) {
            return learn(factors, units, rows, response, context);
        }
        Shrinkage towards = shrinkage.orElseThrow();
        if (towards instanceof Shrinkage.ToFactors blind) {
            towards = Shrinkage.ToFactors.of(learn(blind.factors(), units, rows, response, context), blind.priorRows());
        }
        int count = rows.rows();
        int size = count <= FACTOR_ROWS ? count : CHUNK_ROWS;
        IntFunction<Sample> chunks = chunk -> sample(
                rows,
                IntStream.range(chunk * size, Math.min(count, (chunk + 1) * size))
                        .toArray(),
                units,
                response);
        Completion completion = size == count
                ? Completion.of(chunks.apply(0), context.workers())
                : new Completion((count + size - 1) / size, chunks, context.workers());
        return new FullEm(completion).run((FullModel) model, towards, 1, STEPS).model();
    }

    private FactorModel learn(
            FactorModel factors, Units units, Matrix rows, ResponseModel response, PluginContext context) {
        int[] drawn = RowSample.draw(rows, FACTOR_ROWS, new Random(context.seed()));
        return new FactorEm(sample(rows, drawn, units, response), context.workers())
                .run(factors, 1, STEPS)
                .model();
    }

    private static Sample sample(Matrix table, int[] rows, Units units, ResponseModel response) {
        return Sample.of(RowSample.of(table, rows), units).with(Responses.of(response, units, rows));
    }
}
