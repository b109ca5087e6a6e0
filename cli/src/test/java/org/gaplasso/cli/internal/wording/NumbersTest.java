package org.gaplasso.cli.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @Test
    void countsHaveCommasBetweenTheThousands() {
        assertThat(LongStream.of(0, 999, 1000, -100, -123_456, 1_234_567).mapToObj(Numbers::count))
                .containsExactly("0", "999", "1,000", "-100", "-123,456", "1,234,567");
    }

    @Test
    void aProbabilityIsNeverSureNorRoundedUp() {
        assertThat(DoubleStream.of(0, 0.29, 0.949, 0.99, 1).mapToObj(Numbers::probability))
                .containsExactly("<1%", "29%", "94%", "99%", ">99%");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "0.5, 0.500, 0.5",
        "-0.0123456, -0.0123, -0.0123",
        "9.9996, 10.0, 10",
        "100, 100, 100",
        "123456.7, 123457, 123457",
        "1e-9, 1.00e-9, 1e-9",
        "-2.5e10, -2.50e10, -2.5e10",
        "NaN, n/a, n/a",
        "Infinity, ∞, ∞"
    })
    void roundsToThreeDigits(double value, String significant, String brief) {
        assertThat(Numbers.significant(value, 3)).isEqualTo(significant);
        assertThat(Numbers.brief(value, 3)).isEqualTo(brief);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.001, <1%", "0.456, 46%", "0.999, >99%", "1, 100%", "NaN, n/a"})
    void onlyNoneAndAllAreRoundedToTheEnds(double share, String text) {
        assertThat(Numbers.percent(share)).isEqualTo(text);
    }
}
