package org.gaplasso.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gaplasso.spi.ImputerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the time and peak memory of whole fits on large tables. */
@Command(name = "scale", description = "Time and peak memory on large tables with 20%% missing.")
final class ScaleBenchmark implements Callable<Integer> {
    enum Part {
        TALL,
        WIDE,
        IMPUTERS
    }

    @Option(names = "--part", split = ",", description = "Parts to run.")
    List<Part> parts = List.of(Part.values());

    @Option(
            names = "--tall",
            converter = Shape.Converter.class,
            description = "The tall table; a tenth of it is run too.")
    Shape tall = new Shape(1_000_000, 100);

    @Option(names = "--wide", converter = Shape.Converter.class, description = "The wide table.")
    Shape wide = new Shape(500, 20_000);

    @Option(names = "--imputer-table", converter = Shape.Converter.class, description = "The table for each imputer.")
    Shape imputerTable = new Shape(100_000, 200);

    @Option(names = "--imputer", split = ",", description = "Imputers to run; by default the distributable ones.")
    List<String> imputers = ServiceLoader.load(ImputerFactory.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(ImputerFactory::distributable)
            .map(ImputerFactory::name)
            .toList();

    @Option(names = "--threads", description = "Thread count.")
    int threads = 2;

    @Option(names = "--cap", description = "Seconds after which a fit is stopped. An imputer's gets a quarter.")
    int capSeconds = 100;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Program.buildGaplasso(scratch);
            Markdown.header(
                    "Threads: " + threads + ". \">\" marks a fit that was stopped at the cap.",
                    List.of("Table", "Pipeline", "Seconds", "Peak MB", "Peak / matrix as doubles"));
            String growth = parts.contains(Part.TALL) ? tall(scratch) : "";
            if (parts.contains(Part.WIDE)) {
                fit(scratch, wide, capSeconds);
            }
            for (String imputer : parts.contains(Part.IMPUTERS) ? imputers : List.<String>of()) {
                fit(scratch, imputerTable, Math.max(1, capSeconds / 4), flags(imputer));
            }
            System.out.println(growth);
        }
        return 0;
    }

    private String tall(Scratch scratch) throws IOException, InterruptedException {
        Timing tenth = fit(scratch, new Shape(tall.rows() / 10, tall.features()), capSeconds);
        Timing whole = fit(scratch, tall, capSeconds);
        return "\nTen times the rows took " + whole.over(tenth) + " the time.";
    }

    /** Chooses the imputer, and gives 1 to any option that it cannot do without. */
    private static String[] flags(String imputer) {
        return Stream.concat(
                        Stream.of("--imputer=" + imputer),
                        ServiceLoader.load(ImputerFactory.class).stream()
                                .map(ServiceLoader.Provider::get)
                                .filter(factory -> factory.name().equals(imputer))
                                .flatMap(factory -> factory.options().stream())
                                .filter(option -> option.isRequired())
                                .map(option -> "--set=imputer." + option.name() + "=1"))
                .toArray(String[]::new);
    }

    private Timing fit(Scratch scratch, Shape shape, int cap, String... flags)
            throws IOException, InterruptedException {
        Program.Usage usage = Task.synthetic(Recipe.equicorrelated(shape, Response.GAUSSIAN), scratch)
                .gaplasso(threads, flags)
                .measure(scratch, cap);
        List<Object> row = new ArrayList<>(
                List.of(shape, flags.length == 0 ? "default" : String.join(" ", flags), usage.timing()));
        row.addAll(usage.memory(shape));
        Markdown.row(row);
        return usage.timing();
    }
}
