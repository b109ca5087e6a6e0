package org.gaplasso.internal.plugins;

import java.util.List;
import java.util.Optional;
import org.gaplasso.Plugins;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.PluginFactory;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;
import org.gaplasso.spi.TableFormat;
import org.gaplasso.spi.TableFormatFactory;

/** A kind of plugin, with the word that users know it by. */
public record Kind<T>(String word, Class<? extends PluginFactory<T>> factoryType) {
    public static final Kind<Imputer> IMPUTER = new Kind<>("imputer", ImputerFactory.class);
    public static final Kind<SparseSolver> SOLVER = new Kind<>("solver", SolverFactory.class);
    public static final Kind<Selector> SELECTOR = new Kind<>("selector", SelectorFactory.class);
    public static final Kind<Certifier> CERTIFIER = new Kind<>("certifier", CertifierFactory.class);
    public static final Kind<Family> FAMILY = new Kind<>("family", FamilyFactory.class);
    public static final Kind<TableFormat> FORMAT = new Kind<>("format", TableFormatFactory.class);
    public static final List<Kind<?>> ALL = List.of(IMPUTER, SOLVER, SELECTOR, CERTIFIER, FAMILY, FORMAT);

    public static Kind<?> of(PluginFactory<?> factory) {
        return ALL.stream()
                .filter(kind -> kind.factoryType.isInstance(factory))
                .findFirst()
                .orElseThrow();
    }

    public List<PluginFactory<T>> factories(Plugins plugins) {
        return plugins.all().stream()
                .filter(factoryType::isInstance)
                .<PluginFactory<T>>map(factoryType::cast)
                .toList();
    }

    public Optional<PluginFactory<T>> find(Plugins plugins, String name) {
        return factories(plugins).stream()
                .filter(factory -> factory.name().equals(name))
                .findFirst();
    }

    /** Returns how messages refer to a plugin, such as {@code imputer "mean"}. */
    public String label(String name) {
        return word + " \"" + name + "\"";
    }
}
