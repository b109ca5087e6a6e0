package org.gaplasso.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gaplasso.Pipeline;
import org.gaplasso.cli.internal.Run;
import org.gaplasso.io.Configurations;
import org.gaplasso.io.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what release 0.1.0 wrote. If one of these fails, mend the code: the files stay as they are. */
class FirstReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/0.1.0");
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Path> fits() throws IOException {
        try (Stream<Path> entries = Files.list(RELEASE)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fits")
    void aModelPredictsTheSame(Path fit) throws IOException {
        String then = Files.readString(fit.resolve("predictions.csv"));

        String now = Run.of("predict", fit, RELEASE.resolve("rows.csv")).output();

        assertThat(now.lines().findFirst()).isEqualTo(then.lines().findFirst());
        assertThat(numbers(now)).containsExactly(numbers(then), within(1e-10));
    }

    @ParameterizedTest
    @MethodSource("fits")
    void aConfigurationOpensWhole(Path fit) throws IOException {
        JsonNode then = JSON.readTree(fit.resolve("model.json").toFile()).get("configuration");

        Pipeline now = Pipeline.builder()
                .configuration(Configurations.read(fit.resolve("config.yaml")))
                .build();

        for (var opened : List.of(now.configuration(), Models.read(fit).configuration())) {
            assertThat(settings("", JSON.valueToTree(opened.asMap())))
                    .containsAll(settings("", then).toList());
        }
    }

    @Test
    void aResultHasEveryFieldThatItHad() throws IOException {
        Path fit = RELEASE.resolve("every-certifier");
        JsonNode then = JSON.readTree(fit.resolve("result.json").toFile());
        Set<String> features = new TreeSet<>();
        then.get("standard_deviations").fieldNames().forEachRemaining(features::add);

        JsonNode now = Run.of("fit", RELEASE.resolve("train.csv"), "--config", fit.resolve("config.yaml"), "--json")
                .json();

        assertThat(fields("", now, features))
                .containsAll(fields("", then, features).distinct().toList());
        assertThat(now.get("format")).isEqualTo(then.get("format"));
    }

    private static double[] numbers(String csv) {
        return csv.lines()
                .skip(1)
                .flatMap(line -> Stream.of(line.split(",")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Lists each value with its place, such as {@code /imputer/k = 5.0}. */
    private static Stream<String> settings(String place, JsonNode node) {
        if (node.isArray()) {
            return node.valueStream()
                    .flatMap(item -> settings(place + "/" + item.path("name").asText(), item));
        }
        if (node.isObject()) {
            return node.propertyStream().flatMap(entry -> settings(place + "/" + entry.getKey(), entry.getValue()));
        }
        return Stream.of(place + " = " + (node.isNumber() ? String.valueOf(node.asDouble()) : node.asText()));
    }

    /** Lists each field with its type, such as {@code /evidence/FEATURE/status: STRING}. */
    private static Stream<String> fields(String place, JsonNode node, Set<String> features) {
        Stream<String> inside = node.isArray()
                ? node.valueStream()
                        .filter(JsonNode::isContainerNode)
                        .flatMap(item -> fields(place + "/" + item.path("name").asText(), item, features))
                : node.propertyStream().flatMap(entry -> {
                    String key = features.contains(entry.getKey()) ? "FEATURE" : entry.getKey();
                    return fields(place + "/" + key, entry.getValue(), features);
                });
        // A figure is null where it is undefined.
        return Stream.concat(Stream.of(place + ": " + (node.isNull() ? "NUMBER" : node.getNodeType())), inside);
    }
}
