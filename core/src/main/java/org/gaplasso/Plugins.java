package org.gaplasso;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.families.Families;
import org.gaplasso.internal.plugins.ClassPathPlugins;
import org.gaplasso.internal.plugins.Declarations;
import org.gaplasso.internal.plugins.PluginJar;
import org.gaplasso.spi.PluginFactory;

/** The plugins that a configuration or a saved model may name. Neither can name a class or a jar. Immutable. */
public final class Plugins {
    private static final Plugins NONE = new Plugins(List.of());

    private final List<PluginFactory<?>> factories;

    private Plugins(List<PluginFactory<?>> factories) {
        this.factories = List.copyOf(factories);
    }

    /**
     * Finds the plugins on gaplasso's own class path, and those that the calling thread's context class loader adds,
     * which is where Spark and application servers put their users' jars.
     *
     * @throws InputException if a plugin cannot be loaded, or two of a kind have one name
     */
    public static Plugins onClassPath() {
        return NONE.withAll(ClassPathPlugins.find()).withAll(Families.builtIn());
    }

    /**
     * Returns these plugins and one more.
     *
     * @throws InputException if its name or options are not valid, or a plugin of its kind already has its name
     */
    public Plugins with(PluginFactory<?> factory) {
        return withAll(List.of(factory));
    }

    /**
     * Returns these plugins and those in the jars directly inside {@code directory}. Each jar gets a class loader of its
     * own, which shares only the JDK and the packages {@code org.gaplasso.spi}, {@code data} and {@code numeric}. That
     * keeps libraries apart but is no sandbox: a jar's code runs with all the rights of this process.
     *
     * @throws InputException with every jar that cannot be used, and why
     */
    public Plugins withDirectory(Path directory) {
        Plugins all = this;
        List<InputException> refusals = new ArrayList<>();
        for (PluginJar jar : PluginJar.in(directory)) {
            try {
                all = all.withAll(jar.load());
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        if (!refusals.isEmpty()) {
            InputException refusal = new InputException(
                    refusals.stream().map(Throwable::getMessage).toList());
            refusals.forEach(refusal::addSuppressed);
            throw refusal;
        }
        return all;
    }

    /** Returns every factory, in the order found. */
    public List<PluginFactory<?>> all() {
        return factories;
    }

    private Plugins withAll(List<PluginFactory<?>> added) {
        List<PluginFactory<?>> all = new ArrayList<>(factories);
        for (PluginFactory<?> factory : added) {
            Declarations.check(factory, all);
            all.add(factory);
        }
        return new Plugins(all);
    }
}
