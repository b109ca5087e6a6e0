package org.gaplasso.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Times whole processes against each other. They take turns, so that a busy spell does not fall on one of them alone. */
final class Race {
    /** A program that has taken this long in all is not run again. */
    private static final double REPEAT_SECONDS = 30;

    @Option(names = "--repeats", description = "A time is the best of this many runs, or of those begun within 30 s.")
    int repeats;

    @Option(names = "--cap", description = "Seconds after which a process is stopped.")
    int capSeconds;

    Race(int repeats, int capSeconds) {
        this.repeats = repeats;
        this.capSeconds = capSeconds;
    }

    /** Returns each program's fastest run, in their order. */
    List<Program.Usage> run(List<Program> programs, Scratch scratch) throws IOException, InterruptedException {
        List<Program.Usage> best = new ArrayList<>();
        for (Program program : programs) {
            best.add(program.measure(scratch, capSeconds));
        }
        double[] spent =
                best.stream().mapToDouble(usage -> usage.timing().seconds()).toArray();
        for (int round = 1; round < repeats; round++) {
            for (int index = 0; index < spent.length; index++) {
                if (spent[index] < REPEAT_SECONDS) {
                    Program.Usage usage = programs.get(index).measure(scratch, capSeconds);
                    spent[index] += usage.timing().seconds();
                    if (usage.timing().seconds() < best.get(index).timing().seconds()) {
                        best.set(index, usage);
                    }
                }
            }
        }
        return best;
    }
}
