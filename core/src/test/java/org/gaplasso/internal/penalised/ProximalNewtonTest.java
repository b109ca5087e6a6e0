package org.gaplasso.internal.penalised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.api.Test;

class ProximalNewtonTest {
    private static final LassoProblem PROBLEM =
            LassoProblem.ofGram(new double[][] {{1}}, new double[] {0.604}, 1.4, 100);
    private static final double LAMBDA = 0.1;
    private static final double START = 0.5;

    private final Solving solving =
            new Solving(Named.ofApplication(Kind.SOLVER, "unused", (problem, lambda, start, context) -> {
                throw new AssertionError("no sign is in doubt");
            }));

    /** The problem's loss, which cannot be worked out beyond a limit. */
    private record Overflowing(double limit) implements Loss {
        @Override
        public Local at(double[] point, int[] features) {
            Local local = Loss.of(PROBLEM).at(point, features);
            return point[0] > limit ? new Local(Double.NaN, local.descent(), local.curvature()) : local;
        }

        @Override
        public double[][] descents(List<double[]> points) {
            return Loss.of(PROBLEM).descents(points);
        }
    }

    @Test
    void aSearchThatIsStuckShortOfTheMinimumSaysSo() {
        Solution solution = solve(new Overflowing(START));

        assertThat(solution.status()).isEqualTo(Solution.Status.NOT_CONVERGED);
        assertThat(solving.allConverged()).isFalse();
    }

    @Test
    void aSearchThatCanReachTheMinimumConverges() {
        Solution solution = solve(new Overflowing(1));

        assertThat(solution.coefficients()[0]).isCloseTo(0.504, within(1e-9));
        assertThat(solution.status()).isEqualTo(Solution.Status.CONVERGED);
        assertThat(solving.allConverged()).isTrue();
    }

    private Solution solve(Loss loss) {
        return new ProximalNewton(loss, new double[] {START, 0}, PROBLEM, 0, solving, PluginContext.of(1))
                .solve(LAMBDA);
    }
}
