package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times whole processes, from the CSV file to the printed answer. */
@Command(
        name = "process",
        description = "From CSV to answer, beside an R and a Python script, and the launcher in GAPLASSO_EARLIER.")
final class ProcessBenchmark implements Callable<Integer> {
    /** Those before R are compared with the peers. */
    enum Job {
        DEFAULT("gaplasso, default pipeline"),
        MEAN_CV("gaplasso, --imputer mean --selector cv"),
        EARLIER_DEFAULT("The earlier release, default pipeline"),
        EARLIER_MEAN_CV("The earlier release, --imputer mean --selector cv"),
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

    @Mixin
    Race race = new Race(5, 90);

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Program.buildGaplasso(scratch);
            Optional<String> earlier = Program.earlierLauncher(scratch);
            Task task = Task.synthetic(Recipe.equicorrelated(shape, Response.GAUSSIAN), scratch);
            for (int count : threads) {
                // All are made before any runs, so that a mistake shows at once.
                Map<Job, Program> programs = new EnumMap<>(Job.class);
                for (Job job : jobs) {
                    program(job, task, earlier, count).ifPresent(program -> programs.put(job, program));
                }
                Iterator<Program.Usage> usages =
                        race.run(List.copyOf(programs.values()), scratch).iterator();
                Map<Job, Timing> timings = new EnumMap<>(Job.class);
                programs.keySet().forEach(job -> timings.put(job, usages.next().timing()));
                print(timings, count);
            }
        }
        return 0;
    }

    private static Optional<Program> program(Job job, Task task, Optional<String> earlier, int threads)
            throws IOException {
        String[] meanAndCv = {"--imputer", "mean", "--selector", "cv"};
        return switch (job) {
            case DEFAULT -> Optional.of(task.gaplasso(threads));
            case MEAN_CV -> Optional.of(task.gaplasso(threads, meanAndCv));
            case EARLIER_DEFAULT -> earlier.map(launcher -> task.launchedBy(launcher, threads));
            case EARLIER_MEAN_CV -> earlier.map(launcher -> task.launchedBy(launcher, threads, meanAndCv));
            case R -> Optional.of(task.glmnet(threads));
            case PYTHON ->
                Optional.of(new Program(
                        List.of(
                                Program.PYTHON,
                                "benchmarks/peers/fit.py",
                                task.file().toString()),
                        threads));
            case README ->
                Optional.of(new Program(List.of("sh", "-c", readmeExample() + " --threads " + threads), threads));
        };
    }

    private static String readmeExample() throws IOException {
        return Files.readAllLines(Path.of("README.md")).stream()
                .map(line -> line.replaceAll("^\\s*\\$|#.*", "").strip())
                .filter(line -> line.startsWith("./gaplasso fit "))
                .findFirst()
                .orElseThrow(() -> new IOException("No line of README.md starts with ./gaplasso fit"));
    }

    private void print(Map<Job, Timing> timings, int count) {
        Markdown.header(
                shape + ", 20% missing, threads: " + count + ". \">\" is a lower bound, from a capped process.",
                List.of("Job", "Seconds", "Times faster than R", "Times faster than Python"));
        timings.forEach((job, timing) ->
                Markdown.row(List.of(job.title, timing, ratio(timings, job, Job.R), ratio(timings, job, Job.PYTHON))));
    }

    private static String ratio(Map<Job, Timing> timings, Job job, Job peer) {
        Timing ours = job.compareTo(Job.R) < 0 ? timings.get(job) : null;
        Timing theirs = timings.get(peer);
        return ours == null || theirs == null ? "" : theirs.over(ours).toString();
    }
}
