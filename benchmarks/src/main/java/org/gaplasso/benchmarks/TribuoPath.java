package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.logging.LogManager;
import org.tribuo.MutableDataset;
import org.tribuo.Tribuo;
import org.tribuo.impl.ArrayExample;
import org.tribuo.math.la.SparseVector;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.slm.ElasticNetCDTrainer;
import org.tribuo.regression.slm.SparseLinearModel;

/** Tribuo as a {@link PathPeer}, with its default tolerance. It has no paths, so it is trained afresh at each λ. */
public final class TribuoPath {
    private TribuoPath() {}

    public static void main(String[] arguments) throws IOException {
        LogManager.getLogManager().reset();
        PathProblem problem = PathProblem.read(Path.of(arguments[0]));
        MutableDataset<Regressor> dataset = dataset(problem);
        int features = problem.columns().length;
        ByteBuffer answer = ByteBuffer.allocate(Double.BYTES * features * problem.lambdas().length);
        System.out.println("Tribuo " + Tribuo.VERSION);
        long first = System.nanoTime();
        for (int run = 0; run < PathRun.REPEATS && Timing.secondsSince(first) < PathRun.REPEAT_SECONDS; run++) {
            long start = System.nanoTime();
            answer.clear();
            for (double lambda : problem.lambdas()) {
                SparseLinearModel model = (SparseLinearModel) new ElasticNetCDTrainer(lambda, 1).train(dataset);
                SparseVector weights = model.getWeights().values().iterator().next();
                for (int j = 0; j < features; j++) {
                    answer.putDouble(weights.get(j));
                }
            }
            System.out.println(Timing.secondsSince(start));
        }
        Files.write(Path.of(arguments[1]), answer.array());
    }

    private static MutableDataset<Regressor> dataset(PathProblem problem) {
        // Tribuo numbers features in the order of their names.
        String[] names = new String[problem.columns().length];
        Arrays.setAll(names, j -> String.format(Locale.ROOT, "x%09d", j));
        RegressionFactory factory = new RegressionFactory();
        MutableDataset<Regressor> dataset =
                new MutableDataset<>(new SimpleDataSourceProvenance("synthetic", factory), factory);
        for (int i = 0; i < problem.response().length; i++) {
            int row = i;
            double[] values = Arrays.stream(problem.columns())
                    .mapToDouble(column -> column[row])
                    .toArray();
            dataset.add(new ArrayExample<>(new Regressor("y", problem.response()[i]), names, values));
        }
        return dataset;
    }
}
