package org.gaplasso.numeric;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Decides which {@link Loops} run. Vector API code is many times slower than plain Java until the JIT has compiled it,
 * so every process starts on the scalar loops. Once it has done enough work to be worth it, a background thread
 * exercises the vector loops, and switches to them when they prove fast. No result depends on when that happens.
 */
final class FastPath {
    private static final String MODULE = "jdk.incubator.vector";

    /** Multiplications to do before trying: about a second, which is what compiling the vector loops costs. */
    private static final long WORTHWHILE_WORK = 2_000_000_000;

    /** A JVM without the optimising compiler never gets there. */
    private static final int MAX_ROUNDS = 1000;

    private static final long PAUSE_NANOS = 2_000_000;
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    // Not synchronised, because every dot product reads them. Loops have no state, and a late or lost update only
    // delays the switch.
    private static Loops loops = new ScalarLoops();
    private static long workToGo = WORTHWHILE_WORK;

    private FastPath() {}

    /** Returns the loops to use for a job of so many multiplications. */
    static Loops loops(long work) {
        if (workToGo >= 0) {
            workToGo -= work;
            if (workToGo < 0) {
                start();
            }
        }
        return loops;
    }

    /** Returns the loops that are in use. */
    static Loops loops() {
        return loops;
    }

    static void start() {
        if (!STARTED.getAndSet(true)) {
            Thread thread = new Thread(() -> vectorLoops().ifPresent(FastPath::adopt), "gaplasso-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Returns the vector loops, if the JVM was started with a flag that allows them. */
    static Optional<Loops> vectorLoops() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // Loaded this way, the module does not make the JVM print its warning about incubator modules.
                Object module = Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
                FastPath.class.getModule().addReads((Module) module);
            }
            Class<?> type = Class.forName(FastPath.class.getPackageName() + ".VectorLoops");
            return Optional.of(
                    type.asSubclass(Loops.class).getDeclaredConstructor().newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }

    private static void adopt(Loops vector) {
        Loops scalar = loops;
        for (Exercise exercise : Exercise.values()) {
            int round = 0;
            // Uncompiled, they lose by a factor of ten or more; compiled, they may only draw.
            while (exercise.nanos(vector) > 2 * Math.min(exercise.nanos(scalar), exercise.nanos(scalar))) {
                if (++round == MAX_ROUNDS) {
                    return;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        loops = vector;
    }

    /** Short calls that take every branch, so that the compiled code need not be thrown away later. */
    private enum Exercise {
        PRODUCTS,
        DOT,
        DOT_FOUR;

        private static final int LONGEST = 300;

        long nanos(Loops candidate) {
            double[][] vectors = new double[Loops.RIGHT_MULTIPLE][LONGEST];
            double[][] sums = new double[vectors.length][vectors.length];
            long start = System.nanoTime();
            for (int length = 0; length < LONGEST; length += this == PRODUCTS ? 1 + length : 1) {
                switch (this) {
                    case PRODUCTS -> candidate.addProducts(vectors, vectors, 0, length, vectors.length, sums);
                    case DOT -> sums[0][0] += candidate.dot(vectors[0], vectors[1], length);
                    case DOT_FOUR -> candidate.dotFour(vectors, 0, vectors[4], length, sums[0]);
                }
            }
            return System.nanoTime() - start;
        }
    }
}
