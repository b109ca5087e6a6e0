package org.gaplasso.numeric;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * The caller works through the tasks itself, and before each calls in whichever helpers are free. So nested calls cannot
 * deadlock, and a long loop gains the threads that other loops have finished with.
 */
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
        new Loop(count, task).lead();
    }

    /** Throws a checked exception too, as a task in another JVM language may have. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private record Failure(int index, Throwable thrown) {}

    private final class Loop {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<Failure> failure = new AtomicReference<>();
        private final AtomicInteger working = new AtomicInteger(1);
        private final Semaphore finished = new Semaphore(0);

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        void lead() {
            int helpers = 0;
            for (int i = take(); i < count; i = take()) {
                while (helpers < count - 1 && next.get() < count && freeHelpers.tryAcquire()) {
                    helpers++;
                    working.incrementAndGet();
                    pool.execute(this::help);
                }
                run(i);
            }
            if (!isLastToLeave()) {
                finished.acquireUninterruptibly();
            }
            Failure first = failure.get();
            if (first != null) {
                PooledWorkers.<RuntimeException>rethrow(first.thrown());
            }
        }

        private void help() {
            for (int i = take(); i < count; i = take()) {
                run(i);
            }
            if (isLastToLeave()) {
                finished.release();
            }
        }

        /** Whoever leaves earlier frees a thread, the caller too. The last one's thread is the caller's to go on with. */
        private boolean isLastToLeave() {
            boolean last = working.decrementAndGet() == 0;
            if (!last) {
                freeHelpers.release();
            }
            return last;
        }

        private int take() {
            return failure.get() == null ? next.getAndIncrement() : count;
        }

        /** Tasks are taken in order and none is cut short, so the first that can fail always gets to. */
        private void run(int index) {
            try {
                task.accept(index);
            } catch (Throwable e) {
                failure.updateAndGet(known -> known != null && known.index() < index ? known : new Failure(index, e));
            }
        }
    }
}
