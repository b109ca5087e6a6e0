package org.gaplasso.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gaplasso.Plugins;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/**
 * What holds for every kind of plugin: it can be found, keeps no state, gives one result for one seed and prints
 * nothing. Extend one of the subclasses.
 *
 * @param <T> the kind of plugin
 */
@ExtendWith(Seed.class)
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class PluginContract<T> {
    private static final int THREADS = 3;

    PluginContract() {}

    /** Returns the factory of the plugin to test. */
    protected abstract PluginFactory<T> factory();

    /** Returns the options to test the plugin with; by default none. Write a subclass for each setting that matters. */
    protected Map<String, ?> options() {
        return Map.of();
    }

    /** Runs the plugin on the ordinary input of the given number, and returns all that it answered. */
    abstract List<?> answer(T plugin, int input, int threads);

    final T plugin() {
        PluginFactory<T> factory = factory();
        return factory.create(assertDoesNotThrow(
                () -> Options.of(factory.options(), options()),
                "Override options() in this test to give each required option an acceptable value."));
    }

    @Test
    final void describesItself() {
        PluginFactory<T> factory = factory();
        if (!isOnClassPath(factory)) {
            assertDoesNotThrow(() -> Plugins.onClassPath().with(factory), "gaplasso would refuse this factory.");
        }
        assertTrue(isOneLine(factory.description()), "description() must be one line, for `gaplasso plugins`.");
        factory.options()
                .forEach(option ->
                        assertTrue(isOneLine(option.help()), "Give the option " + option.name() + " a line of help."));
    }

    @Test
    final void isListedAsAService() {
        Class<?> type = factory().getClass();
        assumeTrue(Modifier.isPublic(type.getModifiers()), "A factory that is not public is only for Plugins.with.");
        assertTrue(
                isOnClassPath(factory()),
                "gaplasso will not find the plugin. Add the line " + type.getName() + " to the file in"
                        + " src/main/resources/META-INF/services that is named after its factory interface, such as"
                        + " org.gaplasso.spi.ImputerFactory.");
    }

    @Test
    final void givesOneResultForOneSeed() {
        assertSameAnswer(
                answer(plugin(), 0, 1),
                answer(plugin(), 0, 1),
                "Two runs with one seed differ. Draw all randomness from context.seed().");
    }

    @Test
    final void givesOneResultAtAnyThreadCount() {
        assertSameAnswer(
                answer(plugin(), 0, 1),
                answer(plugin(), 0, THREADS),
                "The result depends on the threads. Let each task write to its own slot, and combine them in order.");
    }

    @Test
    final void keepsNoStateBetweenCalls() {
        T used = plugin();
        answer(used, 1, 1);
        assertSameAnswer(
                answer(plugin(), 0, 1),
                answer(used, 0, 1),
                "An earlier call changed the result. One plugin serves every fold, so keep its fields final.");
    }

    @Test
    final void canBeCalledFromSeveralThreadsAtOnce() {
        T shared = plugin();
        List<List<?>> alone = IntStream.range(0, THREADS)
                .<List<?>>mapToObj(input -> answer(plugin(), input, 1))
                .toList();
        Workers.of(THREADS)
                .forEach(
                        THREADS,
                        input -> assertSameAnswer(
                                alone.get(input),
                                answer(shared, input, 1),
                                "Calls at the same time disturb each other. Keep scratch arrays local to a call."));
    }

    @Test
    @ResourceLock(Resources.GLOBAL)
    final void printsNothing() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        try (PrintStream capture = new PrintStream(printed, true, UTF_8)) {
            System.setOut(capture);
            answer(plugin(), 0, 1);
        } finally {
            System.setOut(out);
        }
        assertEquals(
                "", printed.toString(UTF_8), "Standard output carries the user's CSV or JSON. Use context.notice().");
    }

    /** Unlike assertEquals on the lists, this shows only the first entry that differs. */
    static void assertSameAnswer(List<?> expected, List<?> actual, String lesson) {
        assertEquals(expected.size(), actual.size(), lesson);
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i), actual.get(i), lesson);
        }
    }

    static boolean isOneLine(String text) {
        return !text.isBlank() && text.lines().count() == 1;
    }

    private static boolean isOnClassPath(PluginFactory<?> factory) {
        return Plugins.onClassPath().all().stream().map(Object::getClass).anyMatch(factory.getClass()::equals);
    }
}
