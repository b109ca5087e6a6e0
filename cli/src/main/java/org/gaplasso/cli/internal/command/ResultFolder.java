package org.gaplasso.cli.internal.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.report.Report;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.data.Dataset;
import org.gaplasso.io.Configurations;
import org.gaplasso.io.Results;
import org.gaplasso.io.internal.ModelJson;
import org.gaplasso.io.internal.OutputFolder;
import org.gaplasso.io.internal.OutputFolder.Content;

/**
 * The files of {@code fit --out}.
 *
 * @param inputs files that must not be replaced
 */
record ResultFolder(Path path, List<Path> inputs) {
    private static final String MODEL = "model.json";
    private static final String RESULT = "result.json";
    private static final String CONFIGURATION = "config.yaml";
    private static final String REPORT = "report.html";

    /** Refuses a folder that cannot take the files, before any work is spent on them. */
    void check() {
        OutputFolder.check(path, List.of(RESULT, MODEL, CONFIGURATION, REPORT), inputs);
    }

    void write(Result result, Dataset data, Terminal terminal) {
        terminal.activity("writing to " + path);
        Map<String, Content> files = new LinkedHashMap<>();
        files.put(RESULT, out -> out.write(Results.toJson(result)));
        files.put(MODEL, out -> ModelJson.write(result.model(), out));
        files.put(
                CONFIGURATION,
                out -> out.write(Configurations.toYaml(result.model().configuration())));
        files.put(REPORT, out -> out.write(Report.render(result, data)));
        OutputFolder.write(path, files, inputs);
        terminal.note("Wrote " + path.resolve(REPORT) + ", and beside it " + RESULT + ", " + MODEL + " and "
                + CONFIGURATION + ".");
    }
}
