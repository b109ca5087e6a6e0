package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole processes, from the CSV file to the printed answer. */
@Command(name = "process", description = "From CSV to answer, beside an R and a Python script.")
final class ProcessBenchmark implements Callable<Integer> {
    /** A time is the best of this many runs, or of those that the job begins within {@link #REPEAT_SECONDS}. */
    private static final int REPEATS = 5;

    private static final double REPEAT_SECONDS = 30;

    enum Job {
        DEFAULT("gaplasso, default pipeline"),
        MEAN_CV("gaplasso, --imputer mean --selector cv"),
        R("R: fread, mean fill, cv.glmnet"),
        PYTHON("Python: IterativeImputer, LassoCV"),
        README("The README's example");

        private final String title;

        Job(String title) {
            this.title = title;
        }
    }

    @Option(names = "--shape", converter = Shape.Converter.class, description = "Rows x features.")
    Shape shape = new Shape(20_000, 100);

    @Option(names = "--job", split = ",", description = "Jobs to run.")
    List<Job> jobs = List.of(Job.values());

    @Option(names = "--threads", split = ",", description = "Thread counts.")
    List<Integer> threads = List.of(1, 2);

    @Option(names = "--cap", description = "Seconds after which a process is stopped.")
    int capSeconds = 90;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Program.buildGaplasso(scratch);
            for (int count : threads) {
                // All are made before any runs, so that a mistake shows at once.
                Map<Job, Program> programs = new EnumMap<>(Job.class);
                for (Job job : jobs) {
                    programs.put(job, program(job, scratch.table(shape), count));
                }
                print(best(programs, scratch), count);
            }
        }
        return 0;
    }

    private static Program program(Job job, Path table, int threads) throws IOException {
        return switch (job) {
            case DEFAULT -> Program.fit(table, threads);
            case MEAN_CV -> Program.fit(table, threads, "--imputer", "mean", "--selector", "cv");
            case R -> new Program(List.of("Rscript", "benchmarks/peers/fit.R", table.toString()), threads);
            case PYTHON -> new Program(List.of(Program.PYTHON, "benchmarks/peers/fit.py", table.toString()), threads);
            case README -> new Program(List.of("sh", "-c", readmeExample() + " --threads " + threads), threads);
        };
    }

    private static String readmeExample() throws IOException {
        return Files.readAllLines(Path.of("README.md")).stream()
                .map(line -> line.replaceAll("^\\s*\\$|#.*", "").strip())
                .filter(line -> line.startsWith("./gaplasso fit "))
                .findFirst()
                .orElseThrow(() -> new IOException("No line of README.md starts with ./gaplasso fit"));
    }

    /** The jobs take turns, so that a busy spell on the machine does not fall on one of them alone. */
    private Map<Job, Timing> best(Map<Job, Program> programs, Scratch scratch)
            throws IOException, InterruptedException {
        Map<Job, Timing> best = new EnumMap<>(Job.class);
        Map<Job, Double> spent = new EnumMap<>(Job.class);
        for (int round = 1; round <= REPEATS; round++) {
            System.err.println("Round " + round + " of " + REPEATS);
            for (Map.Entry<Job, Program> entry : programs.entrySet()) {
                Job job = entry.getKey();
                if (spent.getOrDefault(job, 0.0) < REPEAT_SECONDS) {
                    Timing timing =
                            entry.getValue().measure(scratch, capSeconds).timing();
                    spent.merge(job, timing.seconds(), Double::sum);
                    best.merge(job, timing, (one, other) -> other.seconds() < one.seconds() ? other : one);
                }
            }
        }
        return best;
    }

    private void print(Map<Job, Timing> timings, int count) {
        Markdown.header(
                shape + ", 20% missing, threads: " + count + ". \">\" is a lower bound, from a capped process.",
                List.of("Job", "Seconds", "Times faster than R", "Times faster than Python"));
        timings.forEach((job, timing) ->
                Markdown.row(List.of(job.title, timing, ratio(timings, job, Job.R), ratio(timings, job, Job.PYTHON))));
    }

    private static String ratio(Map<Job, Timing> timings, Job job, Job peer) {
        Timing ours = job == Job.DEFAULT || job == Job.MEAN_CV ? timings.get(job) : null;
        Timing theirs = timings.get(peer);
        return ours == null || theirs == null ? "" : theirs.over(ours).toString();
    }
}
