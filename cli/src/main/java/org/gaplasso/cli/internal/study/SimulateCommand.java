package org.gaplasso.cli.internal.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.cli.internal.options.PluginOptions;
import org.gaplasso.cli.internal.options.ThreadOption;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.data.InputException;
import org.gaplasso.experiments.internal.scenario.Keys;
import org.gaplasso.experiments.internal.scenario.Scenario;
import org.gaplasso.experiments.internal.scenario.ScenarioReader;
import org.gaplasso.experiments.internal.scenario.Simulation;
import org.gaplasso.internal.Version;
import org.gaplasso.internal.config.Located;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.JsonOutput;
import org.gaplasso.io.internal.OutputFolder;
import org.gaplasso.numeric.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Write a synthetic table with gaps, and the truth behind it.",
        customSynopsis = "gaplasso simulate [OPTIONS]",
        footer = {"", "Try:  gaplasso simulate --missing 0.3 | gaplasso fit - --target y"},
        modelTransformer = ScenarioFlags.class)
public final class SimulateCommand implements Callable<Integer> {
    private static final String TABLE = "table.csv";
    private static final String TRUTH = "truth.json";
    private static final int MOST_NAMED = 20;

    /** Blocks of rows that each thread writes into memory before they go out, in order. */
    private static final int BLOCKS_FOR_A_THREAD = 4;

    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = HelpOrder.FIRST,
            description =
                    "Write table.csv and truth.json to this folder. Without it the table goes to standard output.")
    @Nullable
    Path out;

    @Option(
            names = "--drop",
            paramLabel = "A,B",
            split = "\\s*,\\s*",
            hideParamSyntax = true,
            order = HelpOrder.DATA,
            description = "Columns of the table or pattern to leave out.")
    @Nullable
    List<String> drop;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = HelpOrder.RUN,
            description = "One seed gives one table. Default: 1.")
    long seed = 1;

    @Option(
            names = "--trial",
            paramLabel = "N",
            order = HelpOrder.RUN,
            description = "Write the table that this trial of a study with the same seed fits. Default: 1.")
    int trial = 1;

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    public SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        int threadCount = threads.count();
        StudyFiles tables = new StudyFiles(Path.of(""), System.getenv(), plugins.plugins(), terminal);
        Scenario scenario = scenario(tables);
        Simulation simulation = new Simulation(scenario, seed, trial);
        if (out == null) {
            terminal.note(inWords(scenario, simulation));
            terminal.activity("writing rows");
            writeTable(simulation, threadCount, terminal.out());
            return ExitCode.OK;
        }
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put(TABLE, writer -> writeTable(simulation, threadCount, writer));
        files.put(TRUTH, writer -> JsonOutput.write(truth(scenario, simulation), writer));
        OutputFolder.write(out, files, tables.inputs());
        terminal.note(
                "Wrote " + out.resolve(TABLE) + ", and beside it " + TRUTH + ". " + inWords(scenario, simulation));
        return ExitCode.OK;
    }

    private Scenario scenario(StudyFiles tables) {
        List<String> problems = new ArrayList<>();
        if (trial < 1) {
            problems.add("--trial: trials are counted from 1, so there is no trial " + trial + ".");
        }
        ScenarioReader reader = new ScenarioReader(tables, plugins.plugins(), problems);
        List<Scenario> grid = reader.grid(new Located("", ""), ScenarioFlags.keys(command));
        reader.reportIdleKeys();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return grid.get(0);
    }

    private Map<String, Object> truth(Scenario scenario, Simulation simulation) {
        return JsonOutput.object(
                "format",
                1,
                "target",
                simulation.target(),
                "selected",
                simulation.truth().keySet(),
                "coefficients",
                simulation.truth(),
                "intercept",
                simulation.intercept(),
                "family",
                scenario.family().name(),
                "scenario",
                scenario.settings().asMap(),
                "seed",
                seed,
                "trial",
                trial,
                "version",
                Version.CURRENT);
    }

    private static String inWords(Scenario scenario, Simulation simulation) {
        List<String> names = List.copyOf(simulation.truth().keySet());
        List<String> flags = new ArrayList<>();
        scenario.settings()
                .find(Keys.FAMILY)
                .ifPresent(given -> flags.add("--family " + scenario.family().name()));
        simulation
                .extras()
                .forEach((column, name) -> flags.add(
                        switch (column) {
                            case EVENT -> "--event " + name;
                            case EXPOSURE -> "--exposure " + name;
                            case SUBJECT -> "--group " + name;
                        }));
        return simulation.target()
                + (names.isEmpty() ? " is pure noise." : " depends on " + Names.list(names, MOST_NAMED) + ".")
                + (flags.isEmpty()
                        ? ""
                        : " Fit it with --target " + simulation.target() + " " + String.join(" ", flags));
    }

    private void writeTable(Simulation simulation, int threadCount, Writer sink) throws IOException {
        StringBuilder header = new StringBuilder();
        new CsvOutput(header)
                .row(Stream.of(
                                simulation.names(),
                                List.of(simulation.target()),
                                simulation.extras().values())
                        .flatMap(Collection::stream)
                        .toList());
        sink.write(header.toString());
        Workers workers = Workers.of(threadCount);
        int batch =
                BLOCKS_FOR_A_THREAD * Math.min(threadCount, Runtime.getRuntime().availableProcessors());
        for (int next = 0; next < simulation.blocks(); next += batch) {
            int first = next;
            String[] texts = new String[Math.min(batch, simulation.blocks() - first)];
            workers.forEach(texts.length, index -> texts[index] = rows(simulation, first + index));
            for (String text : texts) {
                sink.write(text);
            }
            if (out != null) {
                terminal.progress("blocks of rows", first + texts.length, simulation.blocks());
            }
        }
    }

    private static String rows(Simulation simulation, int block) {
        StringBuilder text = new StringBuilder();
        CsvOutput csv = new CsvOutput(text);
        int columns = simulation.names().size();
        Set<Simulation.Extra> extras = simulation.extras().keySet();
        simulation.generate(block, row -> {
            for (int j = 0; j < columns; j++) {
                cell(row.cell(j), row.limit(j), csv);
            }
            cell(row.response(), row.responseLimit(), csv);
            extras.forEach(column -> csv.number(simulation.extra(column, row)));
            csv.endRow();
        });
        return text.toString();
    }

    private static void cell(double value, double limit, CsvOutput csv) {
        if (Double.isNaN(limit)) {
            csv.number(value);
        } else {
            csv.text("<" + CsvOutput.digits(limit));
        }
    }
}
