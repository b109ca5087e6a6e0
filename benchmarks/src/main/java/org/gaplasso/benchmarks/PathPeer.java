package org.gaplasso.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Another program that solves a path. It is given the file that {@link PathProblem#write} wrote and a file for its answer.
 * It prints its version when it has loaded the problem, then the seconds of each run, a line each, and at the end writes
 * the coefficients for each λ in turn as big-endian doubles.
 */
enum PathPeer {
    GLMNET("glmnet"),
    GLMNET_TIGHT("glmnet-tight"),
    LARS_PATH("lars_path"),
    TRIBUO("tribuo");

    private final String label;

    PathPeer(String label) {
        this.label = label;
    }

    /** Returns whether it can use more than one thread. */
    boolean threaded() {
        return this == LARS_PATH;
    }

    /** Runs it, stops it if its first run takes longer than the cap, and adds its version to {@code versions}. */
    PathRun run(PathProblem problem, Path input, int threads, int capSeconds, Set<String> versions)
            throws IOException, InterruptedException {
        Path answer = input.resolveSibling("answer");
        Process process = new Program(command(problem.kind().toString(), input.toString(), answer.toString()), threads)
                .builder()
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader()) {
            versions.add(String.valueOf(output.readLine()).strip());
            CompletableFuture<Boolean> inTime =
                    new CompletableFuture<Boolean>().completeOnTimeout(false, capSeconds, TimeUnit.SECONDS);
            CompletableFuture<Void> watchdog = inTime.thenAccept(punctual -> {
                if (!punctual) {
                    process.toHandle().destroyForcibly();
                }
            });
            String first = output.readLine();
            boolean capped = !inTime.complete(true);
            watchdog.join();
            if (capped) {
                return new PathRun(new Timing(capSeconds, true), new double[0]);
            }
            List<String> later = output.lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException(label + " failed. See docs/performance.md for what the peers need.");
            }
            double best = Stream.concat(Stream.of(first), later.stream())
                    .mapToDouble(Double::parseDouble)
                    .min()
                    .orElseThrow();
            return new PathRun(new Timing(best, false), problem.objectives(readPath(answer, problem)));
        } finally {
            Program.stop(process);
        }
    }

    private List<String> command(String family, String input, String answer) {
        return switch (this) {
            case GLMNET -> List.of("Rscript", "benchmarks/peers/path.R", input, answer, "1e-7", family);
            case GLMNET_TIGHT -> List.of("Rscript", "benchmarks/peers/path.R", input, answer, "1e-12", family);
            case LARS_PATH -> List.of(Program.PYTHON, "benchmarks/peers/path.py", input, answer);
            case TRIBUO ->
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TribuoPath.class.getName(),
                        input,
                        answer);
        };
    }

    private static List<double[]> readPath(Path answer, PathProblem problem) throws IOException {
        DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(answer)).asDoubleBuffer();
        double[][] path = new double[numbers.remaining() / problem.columns().length][problem.columns().length];
        Arrays.stream(path).forEach(numbers::get);
        return List.of(path);
    }

    @Override
    public String toString() {
        return label;
    }
}
