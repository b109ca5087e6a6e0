package org.gaplasso.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the tables of the path benchmark. */
record PathReport(List<PathCell> cells, List<String> solvers, List<PathPeer> peers, List<Integer> threads) {
    private static final String CELL = "Shape, correlation";

    /** One of our solvers beside one peer. */
    private record Match(String solver, PathPeer peer) {
        Ratio ratio(PathCell cell, int threads) {
            return cell.get(solver, threads).against(cell.get(peer, threads));
        }

        @Override
        public String toString() {
            return solver + " vs " + peer;
        }
    }

    /** Prints them all, and returns whether every time counts. */
    boolean print() {
        printSeconds();
        if (peers.isEmpty()) {
            return true;
        }
        List<Match> matches = matches();
        printRatios(matches);
        printAccuracy();
        return cells.stream()
                .flatMap(cell ->
                        threads.stream().flatMap(count -> matches.stream().map(match -> match.ratio(cell, count))))
                .noneMatch(ratio -> Double.isNaN(ratio.value()));
    }

    /** LARS meets LARS, coordinate descent meets the other peers, and ADMM meets glmnet's defaults. */
    private List<Match> matches() {
        return Stream.of(
                        new Match("coordinate-descent", PathPeer.GLMNET),
                        new Match("coordinate-descent", PathPeer.GLMNET_TIGHT),
                        new Match("coordinate-descent", PathPeer.TRIBUO),
                        new Match("lars", PathPeer.LARS_PATH),
                        new Match("admm", PathPeer.GLMNET))
                .filter(match -> solvers.contains(match.solver()) && peers.contains(match.peer()))
                .toList();
    }

    private void printSeconds() {
        Markdown.header(
                "Seconds, at thread counts " + byThreads(count -> count),
                row(CELL, Stream.concat(solvers.stream(), peers.stream())));
        for (PathCell cell : cells) {
            Stream<Object> ours = solvers.stream()
                    .map(solver ->
                            byThreads(count -> cell.get(solver, count).run().timing()));
            Stream<Object> theirs = peers.stream()
                    .map(peer -> peer.threaded()
                            ? byThreads(count -> cell.get(peer, count).timing())
                            : cell.get(peer, 1).timing());
            Markdown.row(row(cell, Stream.concat(ours, theirs)));
        }
    }

    private void printRatios(List<Match> matches) {
        Markdown.header(
                "Times faster. \">\" is a lower bound, from a capped peer; \"void\" means that our objective was higher.",
                row(CELL, matches.stream()));
        cells.forEach(cell -> printMeans(cell.toString(), List.of(cell), matches));
        printMeans("Geometric mean", cells, matches);
        List<PathCell> correlated = cells.stream().filter(PathCell::correlated).toList();
        if (!correlated.isEmpty()) {
            printMeans("Geometric mean, correlated", correlated, matches);
        }
    }

    private void printMeans(String title, List<PathCell> group, List<Match> matches) {
        Markdown.row(row(
                title,
                matches.stream()
                        .map(match -> byThreads(count -> Ratio.geometricMean(group.stream()
                                .map(cell -> match.ratio(cell, count))
                                .toList())))));
    }

    private void printAccuracy() {
        Markdown.header(
                "The most by which the objective exceeds the proven floor at any lambda, relative",
                row(CELL, Stream.concat(solvers.stream(), peers.stream())));
        int count = threads.get(0);
        for (PathCell cell : cells) {
            double[] floors = cell.get(solvers.get(0), count).floors();
            Stream<PathRun> runs = Stream.concat(
                    solvers.stream().map(solver -> cell.get(solver, count).run()),
                    peers.stream().map(peer -> cell.get(peer, count)));
            Markdown.row(row(
                    cell,
                    runs.map(run -> run.timing().capped()
                            ? "capped"
                            : String.format(Locale.ROOT, "%.0e", run.excessOver(floors)))));
        }
    }

    private String byThreads(Function<Integer, Object> figure) {
        return threads.stream().map(figure).map(String::valueOf).collect(Collectors.joining(" / "));
    }

    private static List<Object> row(Object title, Stream<?> figures) {
        List<Object> row = new ArrayList<>(List.of(title));
        figures.forEachOrdered(row::add);
        return row;
    }
}
