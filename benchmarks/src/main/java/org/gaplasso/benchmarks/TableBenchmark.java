package org.gaplasso.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times whole processes on public and synthetic tables with gaps, beside the R script that they replace. */
@Command(
        name = "tables",
        description = "Real and synthetic tables of each family, beside fread, mean fill and cv.glmnet.")
final class TableBenchmark implements Callable<Integer> {
    private static final double MISSING = 0.25;

    @Option(names = "--family", split = ",", description = "Families to run.")
    List<Response> responses = List.of(Response.values());

    @Option(
            names = "--shape",
            converter = Shape.Converter.class,
            description = "The synthetic table of a numeric response.")
    Shape numeric = new Shape(10_000, 200);

    @Option(names = "--family-shape", converter = Shape.Converter.class, description = "That of the other families.")
    Shape other = new Shape(5000, 100);

    @Option(names = "--threads", description = "Thread count.")
    int threads = 2;

    @Mixin
    Race race = new Race(3, 90);

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Program.buildGaplasso(scratch);
            for (Response response : responses) {
                boolean gaussian = response == Response.GAUSSIAN;
                List<Task> tasks = new ArrayList<>(Task.real(List.of(response)));
                tasks.add(Task.synthetic(Recipe.chained(gaussian ? numeric : other, MISSING, response), scratch));
                compare(response, tasks, gaussian ? List.of("default", "predict") : List.of("default"), scratch);
            }
        }
        return 0;
    }

    private void compare(Response response, List<Task> tasks, List<String> presets, Scratch scratch)
            throws IOException, InterruptedException {
        List<String> titles = new ArrayList<>(List.of("Table", "R, seconds"));
        presets.forEach(preset -> titles.addAll(List.of(preset + ", seconds", "Times faster than R")));
        Markdown.header("Family " + response + ", threads: " + threads + ".", titles);
        List<List<Ratio>> ratios =
                presets.stream().<List<Ratio>>map(preset -> new ArrayList<>()).toList();
        for (Task task : tasks) {
            List<Program> programs = new ArrayList<>(List.of(task.glmnet(threads)));
            presets.forEach(preset -> programs.add(task.gaplasso(threads, "--preset", preset)));
            List<Timing> timings = race.run(programs, scratch).stream()
                    .map(Program.Usage::timing)
                    .toList();
            List<Object> row = new ArrayList<>(List.of(task.title(), timings.get(0)));
            for (int preset = 0; preset < presets.size(); preset++) {
                Timing ours = timings.get(preset + 1);
                Ratio ratio = timings.get(0).over(ours);
                ratios.get(preset).add(ratio);
                row.addAll(List.of(ours, ratio));
            }
            Markdown.row(row);
        }
        List<Object> means = new ArrayList<>(List.of("Geometric mean", ""));
        ratios.forEach(column -> means.addAll(List.of("", Ratio.geometricMean(column))));
        Markdown.row(means);
    }
}
