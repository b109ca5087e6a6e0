package org.gaplasso;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.util.Modules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;

/**
 * An imputer, a solver, a selector and certifiers, ready to fit any number of datasets. Immutable and thread-safe.
 *
 * <pre>{@code
 * Result result = Pipeline.builder().imputer("top-neighbor").solver("lars").build().fit(data);
 * }</pre>
 */
public interface Pipeline {
    /** Starts from the default pipeline. */
    static Builder builder() {
        return new Builder();
    }

    /**
     * Fills, selects and certifies.
     *
     * @throws InputException if the data cannot be fitted
     * @throws PluginException if a plugin fails
     */
    Result fit(Dataset data);

    /**
     * Learns the imputer from {@code features} and fills them. A column that is wholly missing stays so.
     *
     * @param names a name for each column, used in notices
     */
    Matrix impute(List<String> names, Matrix features);

    /**
     * Returns {@code count} copies of {@code features} with their gaps drawn at random, for multiple imputation. The
     * response of the analysis to come belongs among the columns. A column that is wholly missing stays so.
     *
     * @throws InputException if the imputer does not draw
     */
    default List<Matrix> draw(List<String> names, Matrix features, int count) {
        throw new UnsupportedOperationException("this pipeline does not draw");
    }

    /** Returns the effective configuration, with every default spelled out. */
    Configuration configuration();

    /** Returns this pipeline with another seed, without building it again. */
    Pipeline withSeed(long seed);

    /** Collects settings; a later one overrides an earlier one. */
    final class Builder {
        private final List<Module> overrides = new ArrayList<>();
        private Configuration configuration = Configuration.empty();
        private Provider<Plugins> plugins = Plugins::onClassPath;
        private Listener listener = new Listener() {};
        private int threads = Runtime.getRuntime().availableProcessors();

        private Builder() {}

        /** Applies all settings of a configuration. */
        public Builder configuration(Configuration settings) {
            configuration = configuration.with(settings);
            return this;
        }

        /** Sets one key, as {@link Configuration#with(String, Object)} does. */
        public Builder set(String key, Object value) {
            configuration = configuration.with(key, value);
            return this;
        }

        /** Sets the imputer, selector, weighting and certifiers to those of a preset, such as {@code default} or {@code paper}. */
        public Builder preset(String name) {
            return set("preset", name);
        }

        /** Chooses the response's family by name. Without one, the dataset decides: see {@link Dataset#withEvents}. */
        public Builder family(String name) {
            return set("family", name);
        }

        /** Chooses the imputer by name. */
        public Builder imputer(String name) {
            return set("imputer", name);
        }

        /** Chooses the solver by name. */
        public Builder solver(String name) {
            return set("solver", name);
        }

        /** Chooses the selector by name. */
        public Builder selector(String name) {
            return set("selector", name);
        }

        /** Replaces the list of certifiers. */
        public Builder certifiers(String... names) {
            return set("certifiers", List.of(names));
        }

        /** Asks for the plain Lasso at {@code lambda}: no weighting, refinement or refit. */
        public Builder lambda(double lambda) {
            return set("selector", Map.of("name", "fixed", "lambda", lambda)).set("weighting", "none");
        }

        /** Sets the seed. One seed gives one result at any thread count. */
        public Builder seed(long seed) {
            return set("seed", seed);
        }

        /** Limits the threads; by default there is one for each core. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new InputException("The number of threads is " + count + ". Ask for at least 1.");
            }
            threads = count;
            return this;
        }

        /** Sets the plugins to choose from; by default those on the class path. */
        public Builder plugins(Plugins available) {
            plugins = () -> available;
            return this;
        }

        /** Sets who hears notices and progress; by default nobody. */
        public Builder listener(Listener receiver) {
            listener = receiver;
            return this;
        }

        /**
         * Replaces parts of the pipeline with the bindings of a Guice module; {@link GaplassoModule} lists the parts. A
         * binding wins over any setting, and over an earlier module.
         */
        public Builder override(Module module) {
            overrides.add(module);
            return this;
        }

        /**
         * Checks the configuration and makes the plugins.
         *
         * @throws InputException with every problem in the configuration
         */
        public Pipeline build() {
            Module parts = new GaplassoModule(configuration, plugins, listener, threads);
            for (Module override : overrides) {
                parts = Modules.override(parts).with(override);
            }
            try {
                return Guice.createInjector(parts).getInstance(Pipeline.class);
            } catch (CreationException | ProvisionException report) {
                // These two explain themselves, and Guice's report would bury them.
                if (report.getCause() instanceof InputException || report.getCause() instanceof PluginException) {
                    throw (RuntimeException) report.getCause();
                }
                throw report;
            }
        }
    }
}
