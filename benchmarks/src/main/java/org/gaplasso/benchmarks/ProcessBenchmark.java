package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times whole processes, from the CSV file to the printed answer. */
@Command(name = "process", description = "From CSV to answer, beside an R and a Python script.")
final class ProcessBenchmark implements Callable<Integer> {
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

    @Mixin
    Race race = new Race(5, 90);

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Program.buildGaplasso(scratch);
            Task task = Task.synthetic(Recipe.equicorrelated(shape, Response.GAUSSIAN), scratch);
            for (int count : threads) {
                // All are made before any runs, so that a mistake shows at once.
                List<Program> programs = new ArrayList<>();
                for (Job job : jobs) {
                    programs.add(program(job, task, count));
                }
                List<Program.Usage> usages = race.run(programs, scratch);
                Map<Job, Timing> timings = new EnumMap<>(Job.class);
                IntStream.range(0, jobs.size())
                        .forEach(index ->
                                timings.put(jobs.get(index), usages.get(index).timing()));
                print(timings, count);
            }
        }
        return 0;
    }

    private static Program program(Job job, Task task, int threads) throws IOException {
        return switch (job) {
            case DEFAULT -> task.gaplasso(threads);
            case MEAN_CV -> task.gaplasso(threads, "--imputer", "mean", "--selector", "cv");
            case R -> task.glmnet(threads);
            case PYTHON ->
                new Program(
                        List.of(
                                Program.PYTHON,
                                "benchmarks/peers/fit.py",
                                task.file().toString()),
                        threads);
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
