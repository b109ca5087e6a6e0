package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times Lasso paths. It exits with 1 if one of our objectives was above a peer's. */
@Command(name = "paths", description = "Lasso paths of 100 lambdas, beside glmnet, scikit-learn and Tribuo.")
final class PathBenchmark implements Callable<Integer> {
    private static final double WARM_UP_SECONDS = 4;

    @Option(names = "--shape", split = ",", converter = Shape.Converter.class, description = "Rows x features.")
    List<Shape> shapes =
            List.of(new Shape(100_000, 100), new Shape(10_000, 1000), new Shape(500, 5000), new Shape(200, 20_000));

    @Option(names = "--correlation", split = ",", description = "Between any two features.")
    List<Double> correlations = List.of(0.0, 0.8);

    @Option(names = "--solver", split = ",", description = "Our solvers.")
    List<String> solvers = List.of("coordinate-descent", "lars", "admm");

    @Option(names = "--peer", split = ",", arity = "0..1", description = "Peers; with no value, none.")
    List<PathPeer> peers = List.of(PathPeer.values());

    @Option(names = "--threads", split = ",", description = "Thread counts.")
    List<Integer> threads = List.of(1, 2);

    @Option(names = "--cap", description = "Seconds after which a peer is stopped. Tribuo gets a third.")
    int capSeconds = 9;

    private final Set<String> versions = new TreeSet<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        warmUp();
        List<PathCell> cells = new ArrayList<>();
        try (Scratch scratch = Scratch.create()) {
            for (Shape shape : shapes) {
                for (double correlation : correlations) {
                    cells.add(measure(shape, correlation, scratch.folder().resolve("problem")));
                }
            }
        }
        versions.add("Java " + Runtime.version());
        System.out.println(String.join("; ", versions));
        return new PathReport(cells, solvers, peers, threads).print() ? 0 : 1;
    }

    private void warmUp() {
        List<PathProblem> problems =
                List.of(PathProblem.generate(new Shape(2000, 150), 0.5), PathProblem.generate(new Shape(50, 600), 0.5));
        long start = System.nanoTime();
        while (Timing.secondsSince(start) < WARM_UP_SECONDS) {
            solvers.forEach(solver -> problems.forEach(problem -> OwnRun.of(solver, problem, 1)));
        }
    }

    private PathCell measure(Shape shape, double correlation, Path file) throws IOException, InterruptedException {
        PathCell cell = new PathCell(shape, correlation);
        System.err.println("Measuring " + cell);
        PathProblem problem = PathProblem.generate(shape, correlation);
        for (String solver : solvers) {
            for (int count : threads) {
                cell.add(solver, count, OwnRun.of(solver, problem, count));
            }
        }
        problem.write(file);
        for (PathPeer peer : peers) {
            // Tribuo would use up any cap that keeps the run short.
            int cap = peer == PathPeer.TRIBUO ? Math.max(1, capSeconds / 3) : capSeconds;
            for (int count : peer.threaded() ? threads : List.of(1)) {
                cell.add(peer, count, peer.run(problem, file, count, cap, versions));
            }
        }
        return cell;
    }
}
