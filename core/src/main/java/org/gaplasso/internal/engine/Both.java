package org.gaplasso.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.gaplasso.numeric.Workers;

/** The answers of two independent jobs. */
record Both<A, B>(A first, B second) {
    /** Runs the jobs side by side if a thread is free, and otherwise in order. */
    static <A, B> Both<A, B> of(Supplier<A> first, Supplier<B> second, Workers workers) {
        AtomicReference<A> one = new AtomicReference<>();
        AtomicReference<B> other = new AtomicReference<>();
        List<Runnable> jobs = List.of(() -> one.set(first.get()), () -> other.set(second.get()));
        workers.forEach(jobs.size(), job -> jobs.get(job).run());
        return new Both<>(Objects.requireNonNull(one.get()), Objects.requireNonNull(other.get()));
    }
}
