package org.gaplasso.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.internal.config.FamilyChoice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.engine.Engine;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SparseSolver;

/**
 * Resolves the bound configuration, binds each part that it chose, and assembles a pipeline of whatever those bindings
 * finally give. It uses providers and not {@code @Provides} methods, for which Guice would generate bytecode at every
 * start.
 */
public final class PipelineModule extends AbstractModule {
    private static final Key<Map<String, Certifier>> CERTIFIERS = new Key<>() {};

    @Override
    protected void configure() {
        Provider<Configuration> configuration = getProvider(Configuration.class);
        Provider<Plugins> plugins = getProvider(Plugins.class);
        bind(Plan.class)
                .toProvider(() -> Plan.resolve(configuration.get(), plugins.get()))
                .in(Scopes.SINGLETON);

        Provider<Plan> plan = getProvider(Plan.class);
        bind(Imputer.class).toProvider(() -> plan.get().imputer().plugin());
        bind(SparseSolver.class).toProvider(() -> plan.get().solver().plugin());
        bind(Selector.class).toProvider(() -> plan.get().selector().plugin());
        bind(CERTIFIERS).toProvider(() -> byName(plan.get().certifiers()));

        Provider<Injector> injector = getProvider(Injector.class);
        bind(Pipeline.class).toProvider(() -> assemble(injector.get())).in(Scopes.SINGLETON);
    }

    private static Pipeline assemble(Injector parts) {
        Plan configured = parts.getInstance(Plan.class);
        Plan bound = new Plan(
                configured.imputer().orReplacedBy(parts.getInstance(Imputer.class)),
                configured.solver().orReplacedBy(parts.getInstance(SparseSolver.class)),
                configured.selector().orReplacedBy(parts.getInstance(Selector.class)),
                families(configured.families(), parts),
                certifiers(configured.certifiers(), parts.getInstance(CERTIFIERS)),
                configured.general(),
                configured.data(),
                configured.seed());
        return new Engine(bound, parts.getInstance(Listener.class), parts.getInstance(Workers.class));
    }

    /** A family has no binding unless the application gives one, because a dataset may be what decides it. */
    private static FamilyChoice families(FamilyChoice configured, Injector parts) {
        Binding<Family> binding = parts.getExistingBinding(Key.get(Family.class));
        if (binding == null) {
            return configured;
        }
        Family family = binding.getProvider().get();
        Named<Family> named = Named.ofApplication(Kind.FAMILY, family.getClass().getName(), family);
        return new FamilyChoice(Optional.of(named), configured.plugins());
    }

    private static List<Named<Certifier>> certifiers(List<Named<Certifier>> configured, Map<String, Certifier> bound) {
        return bound.entrySet().stream()
                .map(entry -> configured.stream()
                        .filter(known -> known.name().equals(entry.getKey()) && known.plugin() == entry.getValue())
                        .findFirst()
                        .orElseGet(() -> Named.ofApplication(Kind.CERTIFIER, entry.getKey(), entry.getValue())))
                .toList();
    }

    private static Map<String, Certifier> byName(List<Named<Certifier>> certifiers) {
        Map<String, Certifier> byName = new LinkedHashMap<>();
        certifiers.forEach(certifier -> byName.put(certifier.name(), certifier.plugin()));
        return Collections.unmodifiableMap(byName);
    }
}
