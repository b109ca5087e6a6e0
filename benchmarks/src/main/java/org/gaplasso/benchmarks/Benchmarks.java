package org.gaplasso.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The benchmark command. It runs from the root of the checkout. */
@Command(
        name = "benchmarks/run",
        description = "Runs gaplasso and its peers on the same data. With no command: every part but kernels.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            PathBenchmark.class,
            FamilyPathBenchmark.class,
            ProcessBenchmark.class,
            TableBenchmark.class,
            ScaleBenchmark.class,
            LargeBenchmark.class,
            GrowthBenchmark.class
        })
public final class Benchmarks implements Callable<Integer> {
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        int status = 0;
        for (Callable<Integer> part : List.of(
                new PathBenchmark(),
                new FamilyPathBenchmark(),
                new ProcessBenchmark(),
                new TableBenchmark(),
                new ScaleBenchmark(),
                new LargeBenchmark(),
                new GrowthBenchmark())) {
            status |= part.call();
        }
        return status;
    }

    @Command(name = "kernels", description = "JMH timings of the kernels, scalar beside vector.")
    void kernels(
            @Parameters(defaultValue = ".*", paramLabel = "PATTERN", description = "Benchmarks to run.") String pattern)
            throws RunnerException {
        new Runner(new OptionsBuilder().include(pattern).build()).run();
    }
}
