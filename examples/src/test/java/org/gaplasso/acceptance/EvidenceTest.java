package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.Evidence.Status.ABSENT;
import static org.gaplasso.Evidence.Status.FIRM;
import static org.gaplasso.Evidence.Status.TENTATIVE;
import static org.gaplasso.Evidence.Status.UNDETERMINED;

import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.spi.Certificate;
import org.junit.jupiter.api.Test;

class EvidenceTest {
    private static final Pipeline DEFAULT = Pipeline.builder().build();

    private final Synthetic table = Synthetic.of(600, 10, 0.5, 1);

    private Map<String, Evidence> evidence() {
        return DEFAULT.fit(table.data()).evidence();
    }

    @Test
    void trueFeaturesAreFirmAndTheOthersAbsent() {
        Result result = DEFAULT.fit(table.missing(0.2).data());

        assertThat(result.evidence().values())
                .extracting(Evidence::status)
                .containsExactly(FIRM, FIRM, FIRM, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT);
        assertThat(result.evidence().get("x1").selectionFrequency()).isEqualTo(1);
        assertThat(result.evidence().get("x1").observedShare()).isBetween(0.75, 0.85);
        assertThat(result.certificates().get("stability").verdict()).isEqualTo(Certificate.Verdict.HOLDS);
    }

    @Test
    void aBarelyObservedColumnIsUndetermined() {
        table.set(9, i -> i < 8 ? table.x()[i][9] : Double.NaN);

        assertThat(evidence().get("x10").status()).isEqualTo(UNDETERMINED);
        assertThat(evidence().get("x10").detectableEffect()).isGreaterThan(0.6);
    }

    @Test
    void aMostlyFilledFeatureIsTentative() {
        table.set(0, i -> i < 200 ? table.x()[i][0] : Double.NaN);

        assertThat(evidence().get("x1").status()).isEqualTo(TENTATIVE);
        assertThat(evidence().get("x1").reason()).contains("filled cells");
    }

    @Test
    void aNearCopyIsARival() {
        table.set(9, i -> 3 * (table.x()[i][0] + 0.05 * table.random().nextGaussian()));

        assertThat(evidence().get("x1").rivals()).containsExactly("x10");
        assertThat(evidence().get("x10").rivals()).containsExactly("x1");
        assertThat(evidence().values()).extracting(Evidence::status).contains(TENTATIVE, UNDETERMINED);
    }

    @Test
    void twoTestsOfOneThingThatAreNeverRunTogetherAreRivals() {
        table.set(9, i -> i < 240 ? table.x()[i][0] : Double.NaN).set(0, i -> i < 240 ? Double.NaN : table.x()[i][0]);

        assertThat(evidence().get("x1").status()).isEqualTo(TENTATIVE);
        assertThat(evidence().get("x1").rivals()).contains("x10");
    }

    @Test
    void anEffectOfTheStatedDetectableSizeIsFound() {
        double detectable = evidence().get("x5").detectableEffect();
        IntStream.range(0, 600).forEach(i -> table.y()[i] += detectable * table.x()[i][4]);

        assertThat(DEFAULT.fit(table.data()).model().selected()).contains("x5");
    }

    @Test
    void groupsKeepRepeatedRowsFromVouchingForEachOther() {
        Synthetic noise = Synthetic.planted(40, 10, 0, new double[0], 1, 2);
        int[] subjects = IntStream.range(0, 1600).map(i -> i % 40).toArray();
        Dataset repeated = noise.data().selectRows(subjects);

        assertThat(DEFAULT.fit(repeated).evidence().values()).anyMatch(evidence -> evidence.status() == FIRM);
        assertThat(DEFAULT.fit(repeated.withGroups(subjects)).evidence().values())
                .noneMatch(evidence -> evidence.status() == FIRM);
    }
}
