package org.gaplasso.benchmarks;

import java.util.List;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.spi.Solution;

/** A selector that only solves a given path and times it, since a family's likelihood is reached through a pipeline. */
final class PathTimer implements SelectorFactory {
    private static final String NAME = "path-timer";

    private final double[] lambdas;
    private long fitStarted;
    private double pathSeconds = Double.POSITIVE_INFINITY;
    private double preparedSeconds = Double.POSITIVE_INFINITY;

    /**
     * The best times of some runs.
     *
     * @param path the path alone, with its objectives; they are infinite where it stopped early
     * @param prepared from the start of the fit to the end of the path
     */
    record Times(PathRun path, Timing prepared) {}

    private PathTimer(double[] lambdas) {
        this.lambdas = lambdas;
    }

    static Times run(PathProblem problem, int threads, int repeats) {
        PathTimer timer = new PathTimer(problem.lambdas());
        Pipeline pipeline = Pipeline.builder()
                .plugins(Plugins.onClassPath().with(timer))
                .family(problem.kind().toString())
                .imputer("mean")
                .selector(NAME)
                .set("weighting", "none")
                .set("evidence", false)
                .set("held-out", false)
                .certifiers()
                .threads(threads)
                .build();
        Dataset data = problem.dataset();
        long first = System.nanoTime();
        Result result = timer.fit(pipeline, data);
        for (int run = 1; run < repeats && Timing.secondsSince(first) < PathRun.REPEAT_SECONDS; run++) {
            result = timer.fit(pipeline, data);
        }
        List<double[]> path = result.path().stream()
                .map(point -> data.features().stream()
                        .mapToDouble(feature -> point.coefficients().getOrDefault(feature.name(), 0.0))
                        .toArray())
                .toList();
        return new Times(
                new PathRun(new Timing(timer.pathSeconds, false), problem.objectives(path)),
                new Timing(timer.preparedSeconds, false));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Times a path, and chooses its first point.";
    }

    @Override
    public boolean distributable() {
        return false;
    }

    @Override
    public Selector create(Options options) {
        return context -> {
            long start = System.nanoTime();
            List<Solution> path = context.path(context.problem(), lambdas, Integer.MAX_VALUE);
            // A later round of the same fit could start from what this one found.
            if (fitStarted != 0) {
                pathSeconds = Math.min(pathSeconds, Timing.secondsSince(start));
                preparedSeconds = Math.min(preparedSeconds, Timing.secondsSince(fitStarted));
                fitStarted = 0;
            }
            return Selection.of(path.get(0)).withPath(path, "", new double[path.size()]);
        };
    }

    private Result fit(Pipeline pipeline, Dataset data) {
        fitStarted = System.nanoTime();
        return pipeline.fit(data);
    }
}
