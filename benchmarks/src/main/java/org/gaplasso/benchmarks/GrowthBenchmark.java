package org.gaplasso.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how the time of a whole fit grows with the rows. */
@Command(name = "growth", description = "What ten times the rows cost, for each family.")
final class GrowthBenchmark implements Callable<Integer> {
    @Option(names = "--family", split = ",", description = "Families to run.")
    List<String> families = List.of("gaussian", "binomial", "poisson", "cox", "huber");

    @Option(names = "--shape", converter = Shape.Converter.class, description = "The smaller table.")
    Shape shape = new Shape(20_000, 50);

    @Option(names = "--threads", description = "Thread count.")
    int threads = 2;

    @Mixin
    Race race = new Race(1, 100);

    @Override
    public Integer call() throws IOException, InterruptedException {
        Shape larger = new Shape(10 * shape.rows(), shape.features());
        try (Scratch scratch = Scratch.create()) {
            Program.buildGaplasso(scratch);
            Markdown.header(
                    "Equicorrelated, 20% missing, threads: " + threads + ".",
                    List.of("Family", shape + ", seconds", larger + ", seconds", "Times as long"));
            for (String family : families) {
                List<Program.Usage> usages =
                        race.run(List.of(fit(family, shape, scratch), fit(family, larger, scratch)), scratch);
                Timing few = usages.get(0).timing();
                Timing many = usages.get(1).timing();
                Markdown.row(List.of(family, few, many, many.over(few)));
            }
        }
        return 0;
    }

    /** A family that glmnet lacks is fitted to a Gaussian response. */
    private Program fit(String family, Shape size, Scratch scratch) throws IOException {
        Optional<Response> own = Stream.of(Response.values())
                .filter(response -> response.toString().equals(family))
                .findFirst();
        Task task = Task.synthetic(Recipe.equicorrelated(size, own.orElse(Response.GAUSSIAN)), scratch);
        return own.isPresent() ? task.gaplasso(threads) : task.gaplasso(threads, "--family", family);
    }
}
