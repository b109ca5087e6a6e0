package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Located;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
    @Test
    void everyProblemComesAtOnceWithItsLineAndAGuess() {
        Pipeline.Builder builder = Stand.builder()
                .set("solver", new Located("one-faeture", "a.yaml, line 1"))
                .set("imputer", Map.of("vlaue", new Located("1", "a.yaml, line 3")))
                .set("standardise", new Located("true", "a.yaml, line 4"))
                .set("selector.lambda", new Located("11", "--set"))
                .set("seed", "soon");

        assertThatThrownBy(builder::build)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "a.yaml, line 1: there is no solver \"one-faeture\". Did you mean \"one-feature\"?")
                .hasMessageContaining(
                        "a.yaml, line 3: the imputer \"flat\" has no option \"vlaue\". Did you mean \"value\"?")
                .hasMessageContaining(
                        "a.yaml, line 4: there is no setting \"standardise\". Did you mean \"standardize\"?")
                .hasMessageContaining("--set: \"11\" will not do for lambda")
                .hasMessageContaining("a number from 0 to 10")
                .hasMessageContaining("\"soon\" will not do for seed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1f", "1e999", "", "1,5"})
    void anOptionRefusesWhatIsNotAPlainNumber(String text) {
        assertThatThrownBy(Stand.builder().set("imputer.value", text)::build)
                .hasMessageContaining("will not do for value");
    }

    @Test
    void optionsOutliveTheSameNameButNotAnother() {
        Pipeline.Builder builder = Stand.builder().set("imputer.value", "3");

        assertThat(builder.imputer("flat").build().configuration().asMap())
                .containsEntry("imputer", Map.of("name", "flat", "value", 3.0));
        assertThat(builder.imputer("other").build().configuration().asMap())
                .containsEntry("imputer", Map.of("name", "other", "value", 0.0));
    }

    @Test
    void aRequiredOptionIsAskedFor() {
        assertThatThrownBy(Stand.builder().selector("ebic").selector("given")::build)
                .hasMessageContaining("the selector \"given\" needs the option lambda");
    }

    @Test
    void theEffectiveConfigurationBuildsItself() {
        Configuration effective = Stand.builder()
                .set("penalty-factors.alk.phos", 2)
                .set("penalty-factors.age", "0.5")
                .set("data.na", List.of("-9"))
                .seed(Long.MAX_VALUE)
                .build()
                .configuration();

        Pipeline again = Pipeline.builder()
                .plugins(Stand.PLUGINS)
                .configuration(effective)
                .build();

        assertThat(again.configuration().asMap())
                .isEqualTo(effective.asMap())
                .containsEntry("penalty-factors", Map.of("alk.phos", 2.0, "age", 0.5))
                .containsEntry("seed", Long.MAX_VALUE);
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThatThrownBy(Stand.builder().set("format", 2)::build).hasMessageContaining("newer gaplasso");
    }
}
