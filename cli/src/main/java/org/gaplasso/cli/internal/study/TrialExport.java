package org.gaplasso.cli.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.experiments.internal.scenario.Scenario;
import org.gaplasso.experiments.internal.scenario.Trial;
import org.gaplasso.experiments.internal.study.Study;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.OutputFolder;

/** Writes the table of each trial of a study, so that another program can be scored on the very same rows. */
final class TrialExport {
    static final String INDEX = "tables.csv";

    /** The leading columns of each table. The dots keep them apart from any feature that has a usual name. */
    private static final List<String> ROLES =
            List.of(".held_out", ".response", ".event", ".exposure", ".weight", ".group");

    private TrialExport() {}

    /** Returns the files by name: the tables, and an index of them. */
    static Map<String, OutputFolder.Content> files(Study study) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        List<List<?>> index = new ArrayList<>();
        index.add(List.of("file", "scenario", "settings", "family", "trial"));
        for (Study.Group group : study.groups()) {
            for (Scenario scenario : group.scenarios()) {
                String settings = group.varyingKeys().stream()
                        .map(key -> key + "=" + scenario.value(key))
                        .collect(Collectors.joining(" "));
                IntStream.rangeClosed(1, study.trials()).forEach(number -> {
                    String name = "table-" + index.size() + ".csv";
                    index.add(List.of(
                            name, group.name(), settings, scenario.family().name(), number));
                    files.put(name, out -> write(scenario.trial(study.seed(), number), new CsvOutput(out)));
                });
            }
        }
        files.put(INDEX, out -> index.forEach(new CsvOutput(out)::row));
        return files;
    }

    private static void write(Trial trial, CsvOutput csv) {
        csv.row(Stream.concat(
                        ROLES.stream(), trial.training().features().stream().map(Feature::name))
                .toList());
        write(trial.training(), 0, csv);
        trial.heldOut().ifPresent(rows -> write(rows, 1, csv));
    }

    private static void write(Dataset rows, int heldOut, CsvOutput csv) {
        Matrix response = rows.censoredResponse().orElseGet(() -> Matrix.wrapColumns(rows.rows(), rows.response()));
        List<Optional<double[]>> roles = List.of(
                rows.events(), rows.exposure(), rows.weights(), rows.groups().map(labels -> IntStream.of(labels)
                        .asDoubleStream()
                        .toArray()));
        for (int i = 0; i < rows.rows(); i++) {
            csv.number(heldOut);
            cell(response, i, 0, csv);
            for (Optional<double[]> role : roles) {
                csv.number(role.isPresent() ? role.get()[i] : Double.NaN);
            }
            for (int j = 0; j < rows.features().size(); j++) {
                cell(rows.values(), i, j, csv);
            }
            csv.endRow();
        }
    }

    private static void cell(Matrix values, int row, int column, CsvOutput csv) {
        if (Double.isFinite(values.upperLimit(row, column))) {
            csv.text("<" + CsvOutput.digits(values.upperLimit(row, column)));
        } else if (values.isCensored(row, column)) {
            csv.text(">" + CsvOutput.digits(values.lowerLimit(row, column)));
        } else {
            csv.number(values.get(row, column));
        }
    }
}
