package org.gaplasso.numeric;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** The caller works through the tasks itself, joined by whichever helpers are free. So nested calls cannot deadlock. */
final class PooledWorkers implements Workers {
    private final Semaphore freeHelpers;
    private final Executor pool = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "gaplasso-worker");
        thread.setDaemon(true);
        return thread;
    });

    PooledWorkers(int threads) {
        freeHelpers = new Semaphore(threads - 1);
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    task.accept(i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        Semaphore finished = new Semaphore(0);
        int helpers = 0;
        while (helpers < count - 1 && freeHelpers.tryAcquire()) {
            helpers++;
            pool.execute(() -> {
                try {
                    drain.run();
                } finally {
                    freeHelpers.release();
                    finished.release();
                }
            });
        }
        drain.run();
        finished.acquireUninterruptibly(helpers);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }
}
