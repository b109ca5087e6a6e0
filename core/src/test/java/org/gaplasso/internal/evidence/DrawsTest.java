package org.gaplasso.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.gaplasso.Result;
import org.junit.jupiter.api.Test;

class DrawsTest {
    @Test
    void anIntervalLeavesItsShareOfAnyMixtureOnEachSide() {
        NormalDistribution normal = new NormalDistribution();
        for (int seed = 0; seed < 300; seed++) {
            // Among near copies, estimates lie far apart, and their errors differ a thousandfold.
            Random random = new Random(seed);
            int count = 1 + random.nextInt(60);
            double[] means = random.doubles(count)
                    .map(share -> (float) (20 * share * share - 3))
                    .toArray();
            double[] errors = random.doubles(count)
                    .map(share -> (float) Math.pow(10, 3 * share - 2))
                    .toArray();
            Draws draws = new Draws(1, count);
            for (int draw = 0; draw < count; draw++) {
                draws.note(draw, 0, 1, means[draw], errors[draw] * errors[draw]);
            }

            Result.Interval interval = draws.interval(0, true);

            double below = 0;
            double above = 0;
            for (int draw = 0; draw < count; draw++) {
                below += normal.cumulativeProbability((interval.lower() - means[draw]) / errors[draw]) / count;
                above += normal.cumulativeProbability((means[draw] - interval.upper()) / errors[draw]) / count;
            }
            assertThat(new double[] {below, above})
                    .as("seed %d", seed)
                    .containsExactly(new double[] {0.025, 0.025}, within(1e-5));
        }
    }

    @Test
    void anIntervalEndsAtZeroWhereTheTermIsOftenOut() {
        Draws draws = new Draws(1, 1);
        draws.note(0, 0, 0.5, 10, 1);

        // Half of the weight is at zero, so the upper end is the normal's 95% point.
        assertThat(draws.interval(0, false).lower()).isZero();
        assertThat(draws.interval(0, false).upper()).isCloseTo(11.644854, within(1e-6));
    }
}
