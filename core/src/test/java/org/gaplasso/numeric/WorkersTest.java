package org.gaplasso.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void nestedCallsRunEveryTaskOnce() {
        Workers workers = Workers.of(3);
        Set<Integer> done = ConcurrentHashMap.newKeySet();

        workers.forEach(
                20,
                outer -> workers.forEach(
                        20, inner -> assertThat(done.add(20 * outer + inner)).isTrue()));

        assertThat(done).hasSize(400);
    }

    @Test
    void aFailureIsRethrownAsItIs() {
        RuntimeException failure = new IllegalStateException();

        assertThatThrownBy(() -> Workers.of(3).forEach(50, task -> {
                    if (task == 17) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }
}
