package org.gaplasso.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.spi.LassoProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweptGramTest {
    private static final int FEATURES = 12;

    private final LassoProblem problem = correlated();

    @Test
    void membersKeepTheOrderOfJoining() {
        SweptGram fit = fitOn(5, 1, 8);

        fit.remove(1);
        fit.add(0);

        assertThat(fit.members()).containsExactly(5, 8, 0);
    }

    @Test
    void aGainIsWhatTheResidualLoses() {
        double lost = fitOn(3).residual() - fitOn(3, 1).residual();

        assertThat(fitOn(3).gain(1)).isCloseTo(lost, within(1e-12));
        assertThat(fitOn(3, 1).gain(1)).isCloseTo(lost, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.2})
    void replacementsAreThoseThatGainEnoughInAFreshFit(double least) {
        double without = fitOn(3, 7).residual();
        int[] expected = IntStream.range(0, FEATURES)
                .filter(j -> j != 0 && j != 3 && j != 7)
                .filter(j -> without - fitOn(3, 7, j).residual() >= least)
                .toArray();

        assertThat(fitOn(3, 0, 7).replacements(0, least)).isNotEmpty().isEqualTo(expected);
    }

    private SweptGram fitOn(int... features) {
        SweptGram fit = problem.swept();
        Arrays.stream(features).forEach(fit::add);
        return fit;
    }

    /** The response follows the first column, and each further one is a noisier copy of that. */
    private static LassoProblem correlated() {
        Random random = new Random(1);
        double[] first = random.doubles(200, -3, 3).toArray();
        double[][] columns = new double[FEATURES][];
        Arrays.setAll(columns, j -> Arrays.stream(first)
                .map(x -> x + j * random.nextGaussian())
                .toArray());
        return LassoProblem.ofColumns(
                columns,
                Arrays.stream(first).map(x -> x + random.nextGaussian()).toArray());
    }
}
