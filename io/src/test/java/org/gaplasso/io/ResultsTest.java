package org.gaplasso.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.internal.config.DataSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class ResultsTest {
    @TempDir
    Path folder;

    @Test
    void holdsThePromisedFields() throws IOException {
        Result result = fit(Samples.data("target", "y"));

        // JSON is YAML, which gives a parser independent of the one that wrote it.
        Object json = new Load(LoadSettings.builder().build()).loadFromString(Results.toJson(result));

        assertThat(json)
                .asInstanceOf(MAP)
                .containsEntry("format", 1)
                .containsEntry("rows", Map.of("read", 100, "used", 100))
                .containsEntry("selected", result.model().selected())
                .containsEntry("coefficients", result.model().coefficients())
                .containsEntry("intercept", result.model().intercept())
                .containsEntry("lambda", result.lambda());
        assertThat(json).extracting("certificates", LIST).first().hasFieldOrPropertyWithValue("verdict", "holds");
        assertThat(json).extracting("notices", LIST).first().hasFieldOrPropertyWithValue("code", "columns-left-out");
        assertThat(json).extracting("evidence.dose.status").isEqualTo("firm");
        assertThat(json).extracting("provenance.input.name").isEqualTo("trial.csv");
        assertThat(json).extracting("path.lambda", LIST).hasSameSizeAs(result.path());
    }

    @Test
    void theSavedConfigurationReproducesTheResult() throws IOException {
        Result first =
                fit(Samples.data("target", "Y", "drop", "noise", "na", "0.5").with("seed", 7));
        Path saved = Files.writeString(
                folder.resolve("config.yaml"),
                Configurations.toYaml(first.model().configuration()));
        assertThat(Results.toJson(fit(Configurations.read(saved)))).isEqualTo(Results.toJson(first));
    }

    private Result fit(Configuration configuration) throws IOException {
        Path file = Files.writeString(folder.resolve("trial.csv"), Samples.trial(100, 1));
        String target = DataSettings.of(configuration).get(DataSettings.TARGET);
        return Pipeline.builder()
                .configuration(configuration)
                .build()
                .fit(Tables.read(file, configuration).withTarget(target));
    }
}
