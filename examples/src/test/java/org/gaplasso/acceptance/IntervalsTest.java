package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gaplasso.Evidence;
import org.gaplasso.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An interval speaks of the coefficient beside it, whatever other terms the draws let in. */
class IntervalsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void levelsAreJudgedAgainstTheSameReferenceAsInTheFit(long seed) {
        List<String> zones = List.of("rural", "town", "city");
        double[] effects = {0, 1, 2};
        Sheet sheet = new Sheet(900, seed);
        Result result = sheet.text("zone", i -> zones.get(i % 3))
                .respond("gaussian", i -> sheet.at("a", i) + effects[i % 3])
                .fit();

        assertThat(result.model().selected()).hasSize(3);
        for (String term : result.model().selected()) {
            assertThat(result.evidence().get(term).status()).isEqualTo(Evidence.Status.FIRM);
            assertThat(result.intervals().get(term).upper()
                            - result.intervals().get(term).lower())
                    .isLessThan(0.5);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aNearCopyDoesNotMakeAnIntervalAbsurd(long seed) {
        Sheet sheet = new Sheet(400, seed);
        Result result = sheet.put("d", i -> sheet.at("a", i) + 3e-4 * sheet.at("d", i))
                .respond("gaussian", i -> sheet.at("a", i) - sheet.at("b", i))
                .fit();

        assertThat(result.intervals()).containsKey("b").hasSizeGreaterThan(1);
        assertThat(result.intervals()).allSatisfy((term, interval) -> assertThat((interval.upper() - interval.lower())
                        / Math.abs(result.model().coefficients().get(term)))
                .isLessThan(15));
    }
}
