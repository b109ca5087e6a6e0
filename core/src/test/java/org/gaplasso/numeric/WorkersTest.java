package org.gaplasso.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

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

    @Test
    void theFailureRethrownIsTheOneThatOneThreadWouldMeet() {
        Workers workers = Workers.of(2);
        Thread caller = Thread.currentThread();

        assertThatThrownBy(() -> workers.forEach(2, task -> {
                    if (task == 0) {
                        awaitFreedHelper(workers, caller);
                    }
                    throw new IllegalStateException("task " + task);
                }))
                .hasMessage("task 0");
    }

    /** A helper is free for a nested loop only once it has left the outer one. */
    private static void awaitFreedHelper(Workers workers, Thread caller) {
        AtomicBoolean helped = new AtomicBoolean();
        while (!helped.get()) {
            workers.forEach(2, task -> {
                helped.compareAndSet(false, !Thread.currentThread().equals(caller));
                LockSupport.parkNanos(1_000_000);
            });
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCheckedExceptionFromAnotherJvmLanguageReachesTheCaller() {
        IOException failure = new IOException();
        CountDownLatch helperBegun = new CountDownLatch(1);

        assertThatThrownBy(() -> Workers.of(2).forEach(2, task -> {
                    if (task == 0) {
                        Uninterruptibles.awaitUninterruptibly(helperBegun);
                    } else {
                        helperBegun.countDown();
                        WorkersTest.<RuntimeException>raise(failure);
                    }
                }))
                .isSameAs(failure);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void raise(Throwable thrown) throws T {
        throw (T) thrown;
    }

    @Test
    void aLoopGainsTheThreadThatAnotherHasFinishedWith() {
        Workers workers = Workers.of(2);
        Thread caller = Thread.currentThread();
        CountDownLatch innerBegun = new CountDownLatch(1);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();

        workers.forEach(2, job -> {
            if (Thread.currentThread().equals(caller)) {
                Uninterruptibles.awaitUninterruptibly(innerBegun);
            } else if (innerBegun.getCount() > 0) {
                workers.forEach(10_000, task -> {
                    innerBegun.countDown();
                    threads.add(Thread.currentThread());
                    LockSupport.parkNanos(threads.size() > 1 ? 0 : 1_000_000);
                });
            }
        });

        assertThat(threads).hasSize(2);
    }

    @Test
    void nestedCallsKeepToTheThreadCount() {
        Workers workers = Workers.of(3);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();

        workers.forEach(
                7,
                outer -> workers.forEach(1 + 10 * outer, inner -> {
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(100_000);
                    running.decrementAndGet();
                }));

        assertThat(most).hasValueBetween(1, 3);
    }
}
