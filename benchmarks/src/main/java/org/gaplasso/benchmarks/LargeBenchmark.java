package org.gaplasso.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the slowest kinds of table, beside the release whose launcher {@code GAPLASSO_EARLIER} names. */
@Command(
        name = "large",
        description =
                "An AR(1) table, and a million rows of a number and of an event, beside the launcher in GAPLASSO_EARLIER.")
final class LargeBenchmark implements Callable<Integer> {
    private static final double MISSING = 0.2;

    enum Part {
        AR1,
        TALL,
        LOGISTIC
    }

    @Option(names = "--part", split = ",", description = "Parts to run.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--ar1", converter = Shape.Converter.class, description = "The AR(1) table.")
    Shape chained = new Shape(20_000, 300);

    @Option(names = "--tall", converter = Shape.Converter.class, description = "The tall table, of both responses.")
    Shape tall = new Shape(1_000_000, 100);

    @Option(names = "--threads", description = "Thread count.")
    int threads = 2;

    @Mixin
    Race race = new Race(1, 200);

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Program.buildGaplasso(scratch);
            Optional<String> earlier = Program.earlierLauncher(scratch);
            Markdown.header(
                    "Threads: " + threads + ".",
                    List.of(
                            "Table",
                            "Family",
                            "Seconds",
                            "Peak MB",
                            "Peak / matrix as doubles",
                            "Earlier, seconds",
                            "Times faster"));
            Map<Part, Timing> timings = new EnumMap<>(Part.class);
            for (Part part : parts) {
                timings.put(part, measure(recipe(part), earlier, scratch));
            }
            Timing logistic = timings.get(Part.LOGISTIC);
            Timing numeric = timings.get(Part.TALL);
            if (logistic != null && numeric != null) {
                System.out.println(
                        "\nThe logistic fit took " + logistic.over(numeric) + " the time of the numeric one.");
            }
        }
        return 0;
    }

    private Recipe recipe(Part part) {
        return switch (part) {
            case AR1 -> Recipe.chained(chained, MISSING, Response.GAUSSIAN);
            case TALL -> Recipe.equicorrelated(tall, Response.GAUSSIAN);
            case LOGISTIC -> Recipe.equicorrelated(tall, Response.BINOMIAL);
        };
    }

    private Timing measure(Recipe recipe, Optional<String> earlier, Scratch scratch)
            throws IOException, InterruptedException {
        Task task = Task.synthetic(recipe, scratch);
        List<Program> programs = new ArrayList<>(List.of(task.gaplasso(threads)));
        earlier.filter(launcher -> recipe.response() == Response.GAUSSIAN)
                .ifPresent(launcher -> programs.add(task.launchedBy(launcher, threads)));
        List<Program.Usage> usages = race.run(programs, scratch);
        Timing ours = usages.get(0).timing();
        List<Object> row = new ArrayList<>(List.of(recipe, recipe.response(), ours));
        row.addAll(usages.get(0).memory(recipe.shape()));
        row.addAll(
                usages.size() > 1
                        ? List.of(usages.get(1).timing(), usages.get(1).timing().over(ours))
                        : List.of("", ""));
        Markdown.row(row);
        return ours;
    }
}
