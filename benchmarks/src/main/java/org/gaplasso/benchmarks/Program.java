package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A command to run in a process of its own, with its numeric libraries held to a number of threads. */
record Program(List<String> command, int threads) {
    static final String LAUNCHER = "./gaplasso";

    /** Debian's interpreter, which is the one that sees Debian's scikit-learn. */
    static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

    /** The wall time of a whole process, and its peak resident memory, which is 0 if it was capped. */
    record Usage(Timing timing, long peakBytes) {
        /** Returns the peak in megabytes, and in multiples of a table's cells as doubles. */
        List<String> memory(Shape shape) {
            double matrixBytes = (double) Double.BYTES * shape.rows() * shape.features();
            return timing.capped()
                    ? List.of("", "")
                    : List.of(
                            String.valueOf(peakBytes / 1_000_000),
                            String.format(Locale.ROOT, "%.2f", peakBytes / matrixBytes));
        }
    }

    static void buildGaplasso(Scratch scratch) throws IOException, InterruptedException {
        build(LAUNCHER, scratch);
    }

    /** Builds and returns the launcher of an earlier release, if {@code GAPLASSO_EARLIER} names one. */
    static Optional<String> earlierLauncher(Scratch scratch) throws IOException, InterruptedException {
        String launcher = System.getenv().getOrDefault("GAPLASSO_EARLIER", "");
        if (launcher.isEmpty()) {
            System.err.println("GAPLASSO_EARLIER is not set, so no earlier release is run.");
            return Optional.empty();
        }
        build(launcher, scratch);
        return Optional.of(launcher);
    }

    /** Lets a launcher build what it needs, so that no timing includes that. */
    private static void build(String launcher, Scratch scratch) throws IOException, InterruptedException {
        new Program(List.of(launcher, "--version"), 1).measure(scratch, 600);
    }

    ProcessBuilder builder() {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command));
        for (String variable : List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "R_DATATABLE_NUM_THREADS")) {
            builder.environment().put(variable, String.valueOf(threads));
        }
        return builder;
    }

    /** Runs it under GNU time. */
    Usage measure(Scratch scratch, int capSeconds) throws IOException, InterruptedException {
        Path log = scratch.folder().resolve("output");
        Path peak = scratch.folder().resolve("peak");
        ProcessBuilder builder = builder().redirectErrorStream(true).redirectOutput(log.toFile());
        builder.command().addAll(0, List.of("time", "--format=%M", "--output=" + peak));
        long start = System.nanoTime();
        Process process = builder.start();
        if (!process.waitFor(capSeconds, TimeUnit.SECONDS)) {
            stop(process);
            return new Usage(new Timing(capSeconds, true), 0);
        }
        Timing timing = new Timing(Timing.secondsSince(start), false);
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
        }
        return new Usage(timing, 1024 * Long.parseLong(Files.readString(peak).strip()));
    }

    static void stop(Process process) throws InterruptedException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
    }
}
