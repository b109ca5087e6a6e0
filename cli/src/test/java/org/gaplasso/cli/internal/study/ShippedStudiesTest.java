package org.gaplasso.cli.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.data.Dataset;
import org.gaplasso.experiments.internal.scenario.TableSource;
import org.gaplasso.experiments.internal.study.Study;
import org.gaplasso.experiments.internal.study.StudyReader;
import org.gaplasso.io.internal.YamlDocuments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedStudiesTest {
    /** Stands for any table, so that the studies of real tables are checked where those are absent. */
    static final class StandIn implements TableSource {
        @Override
        public Path locate(String name) {
            return Path.of("stand-in");
        }

        @Override
        public Dataset read(Path file, Configuration settings) {
            double[][] rows = IntStream.range(0, 90)
                    .mapToObj(i -> IntStream.range(0, 12)
                            .mapToDouble(j -> Math.sin(i + j))
                            .toArray())
                    .toArray(double[][]::new);
            return Dataset.of(rows, new double[rows.length]);
        }
    }

    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("..", "examples", "studies"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void isAValidStudyWithATitle(Path file) {
        Study study = StudyReader.read(
                YamlDocuments.read(file, StudyReader.ROSTERS),
                "",
                StudyReader.Choice.ALL,
                Plugins.onClassPath(),
                new StandIn());

        assertThat(study.title()).isNotEmpty();
        assertThat(study.fits()).isPositive();
    }
}
