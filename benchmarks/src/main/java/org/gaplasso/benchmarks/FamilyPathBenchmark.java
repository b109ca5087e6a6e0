package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.gaplasso.numeric.Kernels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times penalised likelihood paths on complete tables. It exits with 1 if one of our objectives was above glmnet's. */
@Command(name = "family-paths", description = "Paths of 100 lambdas for binomial, poisson and cox, beside glmnet.")
final class FamilyPathBenchmark implements Callable<Integer> {
    private static final List<Shape> WARM_UP = List.of(new Shape(10_000, 100), new Shape(200, 2000));

    @Option(names = "--family", split = ",", description = "Families to run.")
    List<Response> responses = Response.BEYOND_GAUSSIAN;

    @Option(names = "--shape", split = ",", converter = Shape.Converter.class, description = "Rows x features.")
    List<Shape> shapes = List.of(new Shape(20_000, 100), new Shape(300, 5000));

    @Option(names = "--correlation", split = ",", description = "Between any two features.")
    List<Double> correlations = List.of(0.0, 0.5);

    @Option(names = "--threads", description = "Our threads; glmnet has one.")
    int threads = 1;

    @Option(
            names = "--repeats",
            description = "Our time is the best of this many runs, or of those begun within 1.5 s.")
    int repeats = PathRun.REPEATS;

    @Option(names = "--cap", description = "Seconds after which glmnet is stopped.")
    int capSeconds = 30;

    private final Set<String> versions = new TreeSet<>();

    /** How much faster we were, without and with the pipeline's preparation, and whether that counts. */
    private record Cell(Ratio path, Ratio prepared, boolean worse) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Markdown.header(
                "Threads: " + threads
                        + ". The excess is the most by which our objective is above glmnet's at any λ, relatively.",
                List.of(
                        "Family",
                        "Shape, correlation",
                        "glmnet, seconds",
                        "Path, seconds",
                        "Times faster",
                        "With preparation",
                        "Excess"));
        Kernels.warmUp();
        boolean anyWorse = false;
        try (Scratch scratch = Scratch.create()) {
            for (Response response : responses) {
                WARM_UP.forEach(shape -> PathTimer.run(PathProblem.generate(shape, 0.5, response), threads, repeats));
                List<Cell> cells = new ArrayList<>();
                for (Shape shape : shapes) {
                    for (double correlation : correlations) {
                        cells.add(measure(
                                response, shape, correlation, scratch.folder().resolve("problem")));
                    }
                }
                boolean worse = cells.stream().anyMatch(Cell::worse);
                Markdown.row(List.of(
                        response,
                        "Geometric mean",
                        "",
                        "",
                        Ratio.geometricMean(cells.stream().map(Cell::path).toList()),
                        Ratio.geometricMean(cells.stream().map(Cell::prepared).toList()),
                        worse ? "void: an objective is worse" : ""));
                anyWorse |= worse;
            }
        }
        System.out.println("\n" + String.join("; ", versions));
        return anyWorse ? 1 : 0;
    }

    private Cell measure(Response response, Shape shape, double correlation, Path file)
            throws IOException, InterruptedException {
        PathProblem problem = PathProblem.generate(shape, correlation, response);
        PathTimer.Times ours = PathTimer.run(problem, threads, repeats);
        problem.write(file);
        PathRun peer = PathPeer.GLMNET.run(problem, file, 1, capSeconds, versions);
        boolean compared = !peer.timing().capped();
        double excess = compared ? ours.path().excessOver(peer.objectives()) : 0;
        Cell cell = new Cell(
                peer.timing().over(ours.path().timing()),
                peer.timing().over(ours.prepared()),
                !(excess <= PathRun.OBJECTIVE_TOLERANCE));
        Markdown.row(List.of(
                response,
                shape + ", " + correlation,
                peer.timing(),
                ours.path().timing(),
                cell.path(),
                cell.prepared(),
                compared ? String.format(Locale.ROOT, "%.0e", excess) : "not compared"));
        return cell;
    }
}
