package org.gaplasso.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaplasso.Model;
import org.gaplasso.Plugins;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.PluginFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelsTest {
    static final Path FIXTURES = Path.of("src/test/resources/models");

    private static final String WRITE_FIXTURE = "fixture";

    @TempDir
    Path folder;

    static Stream<String> imputers() {
        return Plugins.onClassPath().all().stream()
                .filter(ImputerFactory.class::isInstance)
                .map(PluginFactory::name);
    }

    @ParameterizedTest
    @MethodSource("imputers")
    void aReloadedModelEqualsTheOneInMemory(String imputer) throws IOException {
        Model model = fit(imputer);
        Matrix rows = Samples.read(Samples.trial(60, 2), "target", "y").values();

        Models.write(model, folder.resolve("model.json"));
        Model reloaded = Models.read(folder);
        Models.write(reloaded, folder.resolve("again.json"));

        assertThat(model.selected()).contains("dose", "site=west");
        assertThat(reloaded.predict(rows)).isEqualTo(model.predict(rows));
        assertThat(reloaded.fill(rows).toRows()).isEqualTo(model.fill(rows).toRows());
        assertThat(reloaded.features()).isEqualTo(model.features());
        assertThat(folder.resolve("again.json")).hasSameBinaryContentAs(folder.resolve("model.json"));
    }

    /** Guards files that users have saved. {@code -Dfixture=NAME} writes a fixture, but never over an existing one. */
    @ParameterizedTest
    @MethodSource("imputers")
    void aModelFromAnEarlierReleaseStillPredictsTheSame(String imputer) throws IOException {
        Path fixture = FIXTURES.resolve(imputer);
        String rows = Files.readString(FIXTURES.resolve("rows.csv"));
        if (List.of(System.getProperty(WRITE_FIXTURE, "").split(",", -1)).contains(imputer)) {
            Model model = fit(imputer);
            Models.write(model, Files.createDirectory(fixture).resolve("model.json"));
            Files.writeString(fixture.resolve("predictions.csv"), Samples.predict(model, rows, new ArrayList<>()));
        }
        assertThat(fixture).as("see \"Model fixtures\" in docs/formats.md").isDirectory();

        Matrix expected = Tables.read(fixture.resolve("predictions.csv")).values();
        Matrix actual = Samples.read(Samples.predict(Models.read(fixture), rows, new ArrayList<>()))
                .values();

        assertThat(actual.column(0)).containsExactly(expected.column(0), within(1e-9));
        assertThat(actual.column(1)).containsExactly(expected.column(1), within(1e-9));
    }

    @Test
    void aModelWithoutUsableColumnsIsSavedToo() {
        Model model = Samples.quick("mean")
                .build()
                .fit(Samples.read("c,e,y\n1,,2\n1,,4\n1,,9\n").withTarget("y"))
                .model();
        Models.write(model, folder.resolve("model.json"));
        assertThat(Models.read(folder).predict(new double[] {1, 1}).get(0).value())
                .isCloseTo(5, within(1e-12));
    }

    @Test
    void truncatedForeignNewerAndDamagedModelsAreRefused() throws IOException {
        String json = Files.readString(FIXTURES.resolve("mean/model.json"));
        assertRefused(() -> read(json.substring(0, json.length() / 2)), "m.json, line", "cut short");
        assertRefused(() -> read(""), "not a gaplasso model");
        assertRefused(() -> read("x,y\n1,2\n"), "not a gaplasso model");
        assertRefused(() -> read("{\"format\": 1}"), "not a gaplasso model");
        assertRefused(() -> read(json.replaceFirst("\"format\": 1", "\"format\": 3")), "newer gaplasso");
        assertRefused(() -> read(json.replace("\"usable\": [0", "\"usable\": [99")), "damaged", "usable");
        assertRefused(() -> read(json.replace("\"mean\"", "\"acme\"")), "m.json", "acme");
    }

    private Model read(String json) throws IOException {
        return Models.read(Files.writeString(folder.resolve("m.json"), json));
    }

    private static Model fit(String imputer) {
        return Samples.quick(imputer)
                .build()
                .fit(Samples.read(Samples.trial(120, 1)).withTarget("y"))
                .model();
    }
}
