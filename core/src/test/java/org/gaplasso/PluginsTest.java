package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.Version;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.PluginFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    private static final String FACTORIES = """
            package p;
            import java.util.*;
            import org.gaplasso.spi.*;
            public class Good implements ImputerFactory {
                public String name() { return "good"; }
                public String description() { return "Good."; }
                public Imputer create(Options options) { return null; }

                public static class Other extends Good { public String name() { return "other"; } }
                public static class OwnGuava extends Good {
                    public String description() { return com.google.common.base.Strings.whose(); }
                }
                public static class UsesGuice extends Good { Object stage = com.google.inject.Stage.TOOL; }
                public static class UsesPipeline extends Good { Object builder = org.gaplasso.Pipeline.builder(); }
                public static class NewClass extends Good implements Future {}
                public static class NewMethod extends Good { Object state = ImputerState.future(); }
                public static class LateNewMethod extends Good {
                    public Imputer create(Options options) { ImputerState.future(); return null; }
                }
                public static class Throws extends Good { Object x = List.of().get(0); }
                public static class Hidden extends Good { private Hidden() {} }
                public static class BadName extends Good { public String name() { return "My Plugin"; } }
                public static class NoName extends Good { public String name() { return null; } }
                public static class BadDefault extends Good {
                    static final Object K = Option.integer("k", 1, 9, "").withDefault(0);
                }
                public static class BadOption extends Good {
                    public List<Option<?>> options() { return List.of(Option.flag("Big", "")); }
                }
                public static class Twice extends Good {
                    public List<Option<?>> options() { return List.of(Option.flag("a", ""), Option.text("a", "")); }
                }
            }""";

    private static Map<String, byte[]> compiled;

    @TempDir
    Path folder;

    @BeforeAll
    static void compileAgainstAFutureSpiAndAnotherGuava(@TempDir Path scratch) throws IOException {
        compiled = Jar.compile(
                scratch,
                Map.of(
                        "Good", FACTORIES,
                        "Future", "package org.gaplasso.spi; public interface Future {}",
                        "ImputerState", """
                            package org.gaplasso.spi;
                            public class ImputerState { public static Object future() { return 1; } }""",
                        "Strings", """
                            package com.google.common.base;
                            public class Strings { public static String whose() { return "its own"; } }"""));
    }

    private static Jar listing(String factory) {
        return new Jar(compiled).with(Jar.SERVICES, "p." + factory);
    }

    private List<PluginFactory<?>> load() {
        return Plugins.onClassPath().withDirectory(folder).all().stream()
                .filter(factory -> !(factory instanceof FamilyFactory))
                .toList();
    }

    private ThrowableAssertAlternative<InputException> assertRefused() {
        return assertThatExceptionOfType(InputException.class).isThrownBy(this::load);
    }

    @Test
    void givesEachJarItsOwnLoaderAndPassesOverOtherFiles() throws IOException {
        listing("Good$Other").write(folder.resolve("b.JAR"));
        listing("Good").builtFor(Version.CURRENT).write(folder.resolve("a.jar"));
        for (String name : List.of("notes.txt", "._a.jar", "a-sources.jar", "original-a.jar")) {
            Files.writeString(folder.resolve(name), "no plugin");
        }

        assertThat(load()).extracting(PluginFactory::name).containsExactly("good", "other");
        assertThat(load())
                .extracting(found -> found.getClass().getClassLoader())
                .doesNotHaveDuplicates();
    }

    @Test
    void aPluginMayBundleItsOwnGuavaAndEvenGaplasso() throws IOException {
        listing("Good$OwnGuava").with(Jar.read(Path.of("target", "classes"))).write(folder.resolve("fat.jar"));

        assertThat(load()).extracting(PluginFactory::description).containsExactly("its own");
    }

    @Test
    void aDuplicateNameNamesBothJars() throws IOException {
        Path first = listing("Good").write(folder.resolve("good-1.jar"));
        Path second = listing("Good").write(folder.resolve("good-2.jar"));

        assertRefused().withMessageContaining("Both " + first + " and " + second + " have the imputer \"good\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Good$UsesGuice    | com.google.inject.Stage, which is not in its jar
            Good$UsesPipeline | org.gaplasso.Pipeline, which plugins cannot see
            Good$NewClass     | built for a newer gaplasso
            Good$NewMethod    | built for a newer gaplasso
            Good$Throws       | failed to start: java.lang.ArrayIndexOutOfBoundsException
            Good$Hidden       | a public constructor
            Misspelt          | p.Misspelt not found
            Good$BadName      | is named "My Plugin"
            Good$NoName       | name() of p.Good$NoName returned null
            Good$BadDefault   | The default of k must be a whole number from 1 to 9
            Good$BadOption    | "Big" cannot name an option
            Good$Twice        | declares the option "a" twice
            """)
    void namesAndExplainsAJarWhoseFactoryIsBroken(String factory, String explanation) throws IOException {
        Path jar = listing(factory).write(folder.resolve("broken.jar"));

        assertRefused().withMessageStartingWith(jar.toString()).withMessageContaining(explanation);
    }

    @Test
    void reportsEveryUnusableJarAtOnce() throws IOException {
        byte[] tooNew = compiled.get("p/Good.class").clone();
        tooNew[7] = 44 + 80; // The low byte of the class file's major version.
        listing("Good").with(Map.of("p/Good.class", tooNew)).write(folder.resolve("java.jar"));
        listing("Good").builtFor("99.1.0").write(folder.resolve("future.jar"));
        listing("Good").builtFor("latest").write(folder.resolve("vague.jar"));
        new Jar(compiled).write(folder.resolve("library.jar"));
        Files.writeString(folder.resolve("cut.jar"), "PK");

        assertRefused()
                .withMessageContainingAll(
                        "java.jar was compiled for Java 80, but this is Java "
                                + Runtime.version().feature(),
                        "future.jar was built for gaplasso 99.1.0, but this is " + Version.CURRENT,
                        "vague.jar has \"latest\" for Gaplasso-Version",
                        "library.jar lists no plugin",
                        "cut.jar is not a readable jar");
    }

    @Test
    void acceptsAJarForAnEarlierReleaseOrALaterPatch() throws IOException {
        listing("Good").builtFor("0.0.1").write(folder.resolve("a.jar"));
        listing("Good$Other")
                .builtFor(Version.CURRENT.replaceFirst("\\.[^.]*$", ".999"))
                .write(folder.resolve("b.jar"));

        assertThat(load()).hasSize(2);
    }

    @Test
    void explainsAMethodThatIsMissedOnlyWhenCalled() throws IOException {
        listing("Good$LateNewMethod").write(folder.resolve("late.jar"));
        Pipeline.Builder builder = Pipeline.builder()
                .plugins(Plugins.onClassPath().withDirectory(folder))
                .imputer("good");

        assertThatExceptionOfType(PluginException.class)
                .isThrownBy(builder::build)
                .withMessageContainingAll("imputer \"good\"", "future()", "built for a newer gaplasso");
    }

    @Test
    void refusesWhatIsNotAFolder() throws IOException {
        folder = folder.resolve("plugin.jar");
        assertRefused().withMessageContaining("plugin.jar does not exist");

        listing("Good").write(folder);
        assertRefused().withMessageContaining("plugin.jar is not a folder");
    }

    @Test
    void aConfigurationCannotNameAClassOrAJar() throws IOException {
        Path jar = listing("Good").write(folder.resolve("good.jar"));
        Plugins plugins = Plugins.onClassPath().withDirectory(folder);
        Map<String, Object> attempts =
                new TreeMap<>(Map.of("imputer", "p.Good", "solver", jar.toString(), "plugins", folder.toString()));
        Pipeline.Builder builder = Pipeline.builder().plugins(plugins);
        attempts.forEach(builder::set);

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(builder::build)
                .withMessageContainingAll(
                        "no imputer \"p.Good\"", "no solver \"" + jar + "\"", "no setting \"plugins\"");
    }

    @Test
    void findsPluginsOnTheContextClassLoaderUnlessItHasItsOwnGaplasso() throws IOException {
        URL jar = listing("Good").write(folder.resolve("good.jar")).toUri().toURL();
        URL gaplasso = Path.of("target", "classes").toUri().toURL();

        assertThat(namesUnder(new URLClassLoader(new URL[] {jar}, getClass().getClassLoader())))
                .containsExactly("good");
        assertThat(namesUnder(new URLClassLoader(new URL[] {jar, gaplasso}, ClassLoader.getPlatformClassLoader())))
                .isEmpty();
    }

    private static List<String> namesUnder(URLClassLoader loader) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (loader) {
            thread.setContextClassLoader(loader);
            return Plugins.onClassPath().all().stream()
                    .filter(factory -> !(factory instanceof FamilyFactory))
                    .map(PluginFactory::name)
                    .toList();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
