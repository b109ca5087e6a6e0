package org.gaplasso.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.cli.internal.options.PluginOptions;
import org.gaplasso.cli.internal.options.ThreadOption;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.InputException;
import org.gaplasso.experiments.internal.study.Journal;
import org.gaplasso.experiments.internal.study.Overrides;
import org.gaplasso.experiments.internal.study.Runner;
import org.gaplasso.experiments.internal.study.Study;
import org.gaplasso.experiments.internal.study.StudyReader;
import org.gaplasso.internal.config.Located;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.OutputFolder;
import org.gaplasso.io.internal.YamlDocuments;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Run pipelines over a grid of scenarios, and score them.",
        customSynopsis = "gaplasso compare STUDY [OPTIONS]",
        footer = {
            "",
            "An interrupted study resumes when it is run again.",
            "Start with:  gaplasso compare examples/studies/quick.yaml"
        })
public final class CompareCommand implements Runnable {
    private static final String PAGE = "compare.html";
    private static final String TRIALS = "trials.csv";
    private static final String SUMMARY = "summary.csv";
    private static final String CALIBRATION = "calibration.csv";
    private static final String JOURNAL = "resume.journal";

    private final Terminal terminal;

    @Parameters(paramLabel = "STUDY", description = "A YAML file of pipelines and scenarios.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = HelpOrder.OUTPUT,
            description =
                    "The folder for compare.html, trials.csv and summary.csv. Default: the study's name with -results.")
    @Nullable
    Path out;

    @Option(
            names = "--fresh",
            order = HelpOrder.OUTPUT,
            description = "Run every trial, even those that an earlier run finished.")
    boolean fresh;

    @Option(
            names = "--export",
            order = HelpOrder.OUTPUT,
            description = "Fit nothing, but write each trial's table, so that another program can be scored on it.")
    boolean export;

    @Option(
            names = "--pipeline",
            paramLabel = "NAME",
            order = HelpOrder.PIPELINE,
            description = "Run only this pipeline of the study. Repeatable.")
    List<String> pipelines = new ArrayList<>();

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            order = HelpOrder.PIPELINE,
            description = "Run only this entry of the study's scenarios. Repeatable.")
    List<String> groups = new ArrayList<>();

    @Option(
            names = "--trials",
            paramLabel = "N",
            order = HelpOrder.RUN,
            description = "Trials of each scenario, in place of the study's.")
    @Nullable
    String trials;

    @Option(names = "--seed", paramLabel = "N", order = HelpOrder.RUN, description = "A seed in place of the study's.")
    @Nullable
    String seed;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = HelpOrder.RUN,
            description = "Any setting, such as scenario.missing=0.1,0.3 or pipelines.NAME.imputer.k=3. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    public CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        int threadCount = threads.count();
        String name = FileProblems.name(file).replaceFirst("(?<=.)\\.[^.]*$", "");
        StudyFiles tables = new StudyFiles(file.resolveSibling(""), System.getenv(), plugins.plugins(), terminal);
        Study study = StudyReader.read(
                document(), name, new StudyReader.Choice(pipelines, groups), plugins.plugins(), tables);
        Path folder = out == null ? Path.of(name + "-results") : out;
        List<Path> inputs =
                Stream.concat(Stream.of(file), tables.inputs().stream()).toList();
        OutputFolder.check(folder, List.of(PAGE, TRIALS, SUMMARY, CALIBRATION, JOURNAL), inputs);
        if (export) {
            terminal.activity("writing to " + folder);
            OutputFolder.write(folder, TrialExport.files(study), inputs);
            terminal.note("Wrote the tables that " + folder.resolve(TrialExport.INDEX) + " lists.");
            return;
        }

        try (Journal journal = Journal.open(folder.resolve(JOURNAL), fresh)) {
            Runner runner = new Runner(study, journal, terminal);
            if (runner.done() > 0) {
                terminal.note("Resuming: " + Numbers.count(runner.done()) + " of " + Numbers.count(study.fits(), "fit")
                        + " are in " + folder + " already. Add --fresh to run them again.");
            }
            Comparison comparison = new Comparison(study, runner.run(threadCount));
            // The files come first: printing stops the command if nobody is reading.
            write(comparison, folder, inputs);
            if (comparison.failures() == study.fits()) {
                throw new InputException(comparison.troubles());
            }
            ComparisonSummary.print(comparison, terminal.printer());
        }
    }

    private Located document() {
        Located document = YamlDocuments.read(file, StudyReader.ROSTERS);
        if (trials != null) {
            document = Overrides.set(document, "trials", new Located(trials, "--trials"));
        }
        if (seed != null) {
            document = Overrides.set(document, "seed", new Located(seed, "--seed"));
        }
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(
                        "--set " + assignment + ": there is no value. Write KEY=VALUE, such as scenario.rows=500.");
            }
            document = Overrides.set(document, parts[0].strip(), new Located(parts[1], "--set " + parts[0]));
        }
        return document;
    }

    private void write(Comparison comparison, Path folder, List<Path> inputs) {
        terminal.activity("writing to " + folder);
        ComparisonCsv csv = new ComparisonCsv(comparison.tallies());
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put(TRIALS, csv::writeTrials);
        files.put(SUMMARY, writer -> csv.writeSummary(writer, comparison::reports));
        if (!comparison.calibration().byPipeline().isEmpty()) {
            files.put(CALIBRATION, csv::writeCalibration);
        }
        files.put(PAGE, writer -> writer.write(ComparisonPage.render(comparison)));
        OutputFolder.write(folder, files, inputs);
        terminal.note("Wrote " + folder.resolve(PAGE) + ", and beside it " + TRIALS + " and " + SUMMARY + ".");
    }
}
