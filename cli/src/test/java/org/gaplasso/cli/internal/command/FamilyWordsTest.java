package org.gaplasso.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaplasso.cli.internal.Run;
import org.gaplasso.cli.internal.wording.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From simulate through fit to the words that each family's field uses. */
class FamilyWordsTest {
    @TempDir
    Path folder;

    private static Run fit(String scenario, String flags) {
        String table = Run.of((Object[])
                        ("simulate --rows 300 --columns 4 --support 1 --correlation 0.2 --signal 1 " + scenario)
                                .split(" "))
                .output();
        return Run.withInput(table, (Object[]) ("fit - --target y " + flags).split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "binomial, --family binomial, odds ratio, the odds of y = 1, AUC",
        "poisson, --family poisson, rate ratio, the rate of y, deviance explained",
        "cox, --event event, hazard ratio, the hazard of event = 1, concordance"
    })
    void effectsAreTheRatiosOfTheCoefficients(String family, String flags, String ratio, String subject, String score)
            throws IOException {
        String summary = fit("--family " + family, flags + " --out " + folder).output();
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("result.json").toFile());
        String feature = result.at("/selected/0").asText();
        String figures = Stream.of(
                        "/coefficients/" + feature,
                        "/intervals/" + feature + "/lower",
                        "/intervals/" + feature + "/upper")
                .map(field -> Numbers.significant(Math.exp(result.at(field).asDouble()), 3))
                .collect(Collectors.joining(" (to )?"));

        assertThat(summary.replaceAll("\\s+", " "))
                .contains(
                        ratio + " 95% interval",
                        "Other things equal, " + subject,
                        "the " + score + " is",
                        "of the deviance")
                .containsPattern(feature + " " + figures)
                .doesNotContain("R²", "variance");
        assertThat(summary.contains("intercept")).isEqualTo(!family.equals("cox"));
        assertThat(result.get("family").asText()).isEqualTo(family);
        assertThat(result.at("/evidence/" + feature + "/probability").asDouble())
                .isGreaterThan(0.95);
        assertThat(result.at("/column_evidence/" + feature + "/status").asText())
                .isEqualTo("firm");
        assertThat(result.at("/held_out/measure").asText()).isEqualToIgnoringCase(score.replace(' ', '_'));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("firmly linked to " + subject.replace("=", "&#x3D;"), "How well it predicts")
                .doesNotContain("NaN");
    }

    @Test
    void nearCopiesAreToldAsASet() {
        String table = Run.of((Object[])
                        "simulate --rows 200 --columns 6 --support 1 --covariance block --block-size 2 --correlation 0.9999 --r-squared 0.4 --missing 0"
                                .split(" "))
                .output();

        assertThat(Run.withInput(table, "fit", "-", "--target", "y").output())
                .containsPattern("At least one of x\\d and x\\d matters")
                .contains("Taken together");
    }
}
