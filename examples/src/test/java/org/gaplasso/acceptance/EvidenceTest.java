package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.Evidence.Status.ABSENT;
import static org.gaplasso.Evidence.Status.FIRM;
import static org.gaplasso.Evidence.Status.TENTATIVE;
import static org.gaplasso.Evidence.Status.UNDETERMINED;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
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

    @Test
    void nearCopiesShareTheirProbabilityAndFormASet() {
        table.set(9, i -> table.x()[i][0] + 0.005 * table.random().nextGaussian());

        Result result = DEFAULT.fit(table.data());

        assertThat(result.evidence().get("x1").probability()).isBetween(0.2, 0.8);
        assertThat(result.sets()).singleElement().satisfies(set -> {
            assertThat(set.features()).containsExactlyInAnyOrder("x1", "x10");
            assertThat(set.probability()).isGreaterThan(0.99);
        });
        assertThat(result.intervals().values()).anyMatch(interval -> interval.lower() == 0 && interval.upper() > 1);
    }

    @Test
    void standInsForAWeakImputersFillsAreNotFirm() {
        Dataset tall = Synthetic.planted(60_000, 10, 0.6, new double[] {1, 0.8, 0.6}, 0.5, 1)
                .missing(0.3)
                .data();

        Result result = Pipeline.builder()
                .imputer("mean")
                .set("held-out", false)
                .build()
                .fit(tall);

        assertThat(result.model().selected()).hasSizeGreaterThan(6);
        assertThat(result.evidence().entrySet())
                .filteredOn(entry -> entry.getValue().status() == FIRM)
                .extracting(Map.Entry::getKey)
                .isEqualTo(Synthetic.FIRST_THREE);
    }

    @Test
    void informationIsCountedByGroupColumnByColumn() {
        for (int seed = 0; seed < 5; seed++) {
            Synthetic subjects = Synthetic.planted(24, 12, 0, new double[0], 1, seed);
            int[] subject = IntStream.range(0, 216).map(i -> i / 9).toArray();
            double[][] x = Arrays.stream(subject)
                    .mapToObj(s -> subjects.x()[s].clone())
                    .toArray(double[][]::new);
            Arrays.stream(x).forEach(row -> row[0] = subjects.random().nextGaussian());
            double[] y = IntStream.range(0, 216)
                    .mapToDouble(i -> 0.6 * x[i][0]
                            + subjects.y()[subject[i]]
                            + 0.5 * subjects.random().nextGaussian())
                    .toArray();

            Result result = DEFAULT.fit(Dataset.of(x, y).withGroups(subject));

            assertThat(result.evidence().entrySet())
                    .filteredOn(entry -> entry.getValue().status() == FIRM)
                    .extracting(Map.Entry::getKey)
                    .containsExactly("x1");
        }
    }

    @Test
    void anUnfinishedFitGivesNoVerdict() {
        Result result = Pipeline.builder()
                .lambda(0.001)
                .set("solver.max-iterations", 1)
                .build()
                .fit(table.data());

        assertThat(result.evidence().values()).extracting(Evidence::status).doesNotContain(FIRM, ABSENT);
        assertThat(result.evidence().get("x1").reason()).contains("did not converge");
        assertThat(result.notices()).anyMatch(notice -> notice.message().contains("its tolerance allows"));
    }

    @Test
    void theHeldOutScoreOfNoiseIsNoBetterThanNone() {
        Pipeline greedy = Pipeline.builder().imputer("mean").lambda(0.01).build();

        Result noise =
                greedy.fit(Synthetic.planted(100, 60, 0, new double[0], 1, 1).data());

        assertThat(noise.trainingRSquared()).isGreaterThan(0.4);
        assertThat(noise.heldOut().orElseThrow().value()).isNegative();
        assertThat(DEFAULT.fit(table.data()).heldOut().orElseThrow().value()).isCloseTo(1.32 / 1.57, within(0.03));
    }

    @Test
    void anEffectWithinSubjectsIsProbableHoweverMuchTheyDiffer() {
        Random random = new Random(5);
        double[] levels = random.doubles(24).map(level -> 30 * level).toArray();
        int[] subject = IntStream.range(0, 216).map(i -> i / 9).toArray();
        double[][] x = Synthetic.planted(216, 6, 0, new double[0], 1, 5).x();
        double[] y = IntStream.range(0, 216)
                .mapToDouble(i -> x[i][0] + levels[subject[i]] + random.nextGaussian())
                .toArray();

        Result result = DEFAULT.fit(Dataset.of(x, y).withGroups(subject));

        assertThat(result.evidence().get("x1").probability()).isGreaterThan(0.99);
        assertThat(result.evidence().get("x2").probability()).isLessThan(0.3);
    }
}
