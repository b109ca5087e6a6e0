package org.gaplasso.imputers.internal.gaussian;

import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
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

    Gaussian learn(Gaussian model, Units units, Matrix table, ResponseModel response, PluginContext context) {
        Function<int[], Sample> sampler = rows -> {
            int[] sorted = IntStream.of(rows).sorted().toArray();
            Matrix cells = table.selectRows(sorted);
            return Sample.of(cells, units).with(Responses.of(response, units, sorted, cells));
        };
        Effort effort = Effort.of(table, context.isFold());
        Sample sample = sampler.apply(RowSample.draw(table, effort.fitRows(), new Random(context.seed())));
        if (model instanceof FactorModel factors) {
            return new FactorEm(sample, context.workers())
                    .run(factors, effort.slack(), STEPS)
                    .model();
        }
        Shrinkage towards = shrinkage.orElseThrow();
        // A target that never saw the responses would hold on to its bias, unless its share is too small to matter.
        if (towards instanceof Shrinkage.ToFactors blind && blind.priorRows() > table.rows() / 50.0) {
            FactorModel taught = new FactorEm(sample, context.workers())
                    .run(blind.factors(), effort.slack(), STEPS)
                    .model();
            towards = Shrinkage.ToFactors.of(taught, blind.priorRows());
        }
        boolean tall = sample.size() < table.rows() && effort.stepsOnAllRows() > 0;
        Completion completion = tall
                ? Completion.inChunks(table.rows(), sampler, context.workers())
                : Completion.of(sample, context.workers());
        return new FullEm(completion)
                .run((FullModel) model, towards, effort.slack(), tall ? effort.stepsOnAllRows() : STEPS)
                .model();
    }
}
