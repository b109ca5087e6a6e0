package org.gaplasso.testkit;

import java.lang.reflect.Method;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;

/** The seed behind all data of one run: given as a system property, or else drawn. Every failure names it. */
final class Seed implements InvocationInterceptor {
    static final String PROPERTY = "gaplasso.seed";
    static final long VALUE = choose(System.getProperty(PROPERTY, ""));

    static long choose(String given) {
        try {
            return given.isBlank() ? new Random().nextInt(Integer.MAX_VALUE) : Long.parseLong(given.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("-D" + PROPERTY + " takes a whole number, not \"" + given + "\".", e);
        }
    }

    /** Returns a fresh generator, which is the same for one {@code stream} throughout a run. */
    static Random random(long stream) {
        return new Random(new SplittableRandom(new SplittableRandom(VALUE).nextLong() + stream).nextLong());
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        run(test);
    }

    @Override
    public <T> T interceptTestFactoryMethod(
            Invocation<T> factory, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        return run(factory);
    }

    @Override
    public void interceptDynamicTest(Invocation<Void> test, DynamicTestInvocationContext call, ExtensionContext context)
            throws Throwable {
        run(test);
    }

    static <T> T run(Invocation<T> test) throws Throwable {
        try {
            return test.proceed();
        } catch (TestAbortedException skipped) {
            throw skipped;
        } catch (AssertionError | Exception e) {
            String what = e instanceof AssertionError ? e.getMessage() : e.toString();
            throw new AssertionError(what + "\nRepeat this run with -D" + PROPERTY + "=" + VALUE, e);
        }
    }
}
