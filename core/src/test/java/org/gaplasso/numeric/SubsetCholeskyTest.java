package org.gaplasso.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SubsetCholeskyTest {
    private static final int ROWS = 60;
    private static final int FEATURES = 40;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[][] columns = new double[FEATURES][];
    private final SubsetCholesky factor = new SubsetCholesky(this::gram);

    SubsetCholeskyTest() {
        Arrays.setAll(columns, j -> random.doubles(ROWS, -1, 1).toArray());
    }

    @Test
    void solvesAndInvertsAfterAnyAddingAndRemoving() {
        for (int change = 0; change < 200; change++) {
            int feature = random.nextInt(FEATURES);
            if (!factor.add(feature)) {
                factor.remove(feature);
            }
            int[] members = factor.members();
            double[] products =
                    Arrays.stream(members).mapToDouble(j -> gram(j, 0)).toArray();
            double[] solved = factor.solve(products);
            double[][] inverse = factor.inverse();
            for (int i = 0; i < members.length; i++) {
                int member = members[i];
                double[] row =
                        Arrays.stream(members).mapToDouble(j -> gram(member, j)).toArray();
                assertThat(Kernels.dot(row, solved, row.length)).isCloseTo(products[i], within(1e-10));
                assertThat(Kernels.dot(inverse[i], products, row.length)).isCloseTo(solved[i], within(1e-10));
            }
        }
    }

    @Test
    void refusesWhatTheMembersSpanAtAnyScale() {
        Arrays.setAll(columns[2], i -> 1e9 * (columns[0][i] - columns[1][i]));
        Arrays.fill(columns[3], 0);
        Arrays.setAll(columns[4], i -> 1e-9 * columns[4][i]);

        assertThat(new boolean[] {factor.add(1), factor.add(0), factor.add(2), factor.add(3), factor.add(4)})
                .containsExactly(true, true, false, false, true);
        factor.remove(0);
        assertThat(factor.add(2)).isTrue();
        assertThat(factor.members()).containsExactly(1, 4, 2);
    }

    @Test
    void forcingRaisesTheDiagonal() {
        SubsetCholesky ones = new SubsetCholesky((first, second) -> 1);
        ones.add(0);
        ones.force(1, 0.25);

        assertThat(ones.inverse()).isDeepEqualTo(new double[][] {{5, -4}, {-4, 4}});
    }

    @Test
    void refusesStrangersAndVectorsOfAnotherLength() {
        assertThatIllegalArgumentException().isThrownBy(() -> factor.remove(7)).withMessageContaining("7");
        assertThatIllegalArgumentException().isThrownBy(() -> factor.solve(new double[1]));
    }

    private double gram(int first, int second) {
        return Kernels.dot(columns[first], columns[second], ROWS);
    }
}
