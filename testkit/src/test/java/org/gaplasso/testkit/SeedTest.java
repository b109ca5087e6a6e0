package org.gaplasso.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class SeedTest {
    @Test
    void isTakenFromThePropertyOrElseDrawn() {
        assertThat(Seed.choose("-12")).isEqualTo(-12);
        assertThat(Stream.generate(() -> Seed.choose("")).limit(5).distinct()).hasSizeGreaterThan(1);
        assertThatThrownBy(() -> Seed.choose("beef")).hasMessageContaining("-Dgaplasso.seed takes a whole number");
    }

    @Test
    void isNamedByAFailureButLeavesASkipAlone() {
        assertThatThrownBy(() -> Seed.run(() -> {
                    throw new ArithmeticException("no values");
                }))
                .hasMessageContaining("ArithmeticException: no values")
                .hasMessageEndingWith("-Dgaplasso.seed=" + Seed.VALUE);
        assertThatThrownBy(() -> Seed.run(() -> {
                    throw new TestAbortedException();
                }))
                .isInstanceOf(TestAbortedException.class);
    }
}
