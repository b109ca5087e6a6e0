package org.gaplasso.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Model.Prediction;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.io.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final Path TRIAL = Path.of("data", "trial.csv");
    private static final String[] WELL_OBSERVED_DRIVERS = {"arm=treated", "age", "albumin", "hba1c", "crp"};

    @Test
    void theSampleTableIsWhatItsGeneratorWrites() throws IOException {
        assertThat(Files.readString(TRIAL)).isEqualTo(TrialTable.csv());
    }

    @Test
    void soAreTheTutorialsTables() {
        assertThat(ClinicTables.files()).hasSize(3).allSatisfy((name, text) -> assertThat(Path.of("data", name))
                .content()
                .isEqualTo(text));
    }

    @Test
    void theFirmFeaturesAreTrueDrivers() {
        List<String> firm = LibraryUse.firmFeatures(TRIAL);

        assertThat(firm).contains(WELL_OBSERVED_DRIVERS);
        assertThat(firm).map(name -> name.replaceFirst("=.*", "")).isSubsetOf(TrialTable.DRIVERS);
    }

    @Test
    void chosenPluginsFindTheDrivers() {
        assertThat(LibraryUse.fitChosenPlugins(trial()).model().selected()).contains(WELL_OBSERVED_DRIVERS);
    }

    @Test
    void anInjectedPipelineReportsToTheGivenListener() {
        Listener listener = mock(Listener.class);

        Result result = LibraryUse.injected(Configuration.empty(), listener).fit(trial());

        assertThat(result.model().selected()).contains(WELL_OBSERVED_DRIVERS);
        verify(listener, atLeastOnce()).progress(anyString(), anyLong(), anyLong());
    }

    @ParameterizedTest
    @MethodSource("configurations")
    void everyConfigurationFindsTheDrivers(Path configuration) {
        assertThat(LibraryUse.fitAsConfigured(configuration, trial()).model().selected())
                .contains(WELL_OBSERVED_DRIVERS);
    }

    @Test
    void aSavedModelIsLessSureOfARowWithAGap(@TempDir Path folder) {
        Random random = new Random(1);
        double[][] rows = new double[300][];
        double[] response = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double dose = random.nextGaussian();
            response[i] = 2 * dose + 0.1 * random.nextGaussian();
            rows[i] = new double[] {i % 10 == 0 ? Double.NaN : dose, dose + random.nextGaussian()};
        }
        Path model = folder.resolve("model.json");

        LibraryUse.train(List.of("dose", "level"), rows, response, model);
        Prediction complete = LibraryUse.predict(model, new double[] {1, 1});
        Prediction withGap = LibraryUse.predict(model, new double[] {Double.NaN, 1});

        assertThat(complete.value()).isCloseTo(2, within(0.4));
        assertThat(withGap.standardError()).isGreaterThan(2 * complete.standardError());
    }

    static List<Path> configurations() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("configurations"))) {
            return files.sorted().toList();
        }
    }

    private static Dataset trial() {
        return Tables.read(TRIAL).withTarget("outcome");
    }
}
