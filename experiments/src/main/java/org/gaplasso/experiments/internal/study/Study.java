package org.gaplasso.experiments.internal.study;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gaplasso.Pipeline;
import org.gaplasso.experiments.internal.scenario.Keys;
import org.gaplasso.experiments.internal.scenario.Scenario;
import org.gaplasso.spi.Option;

/**
 * A checked study: every pipeline meets every scenario in the same trials.
 *
 * @param oracle whether to report oracle-λ scores
 * @param code a hash of the code that runs the trials, plugins included
 */
public record Study(
        String title,
        String description,
        int trials,
        long seed,
        boolean oracle,
        List<Entrant> pipelines,
        List<Group> groups,
        String code) {
    /**
     * A pipeline under its name in the study. It runs on one thread.
     *
     * @param forFamily gives the pipeline with a scenario's family, unless it names one of its own
     */
    public record Entrant(String name, Pipeline pipeline, Function<String, Pipeline> forFamily) {
        /** Returns the effective configuration, with every default spelled out. */
        public Map<String, Object> settings() {
            return pipeline.configuration().asMap();
        }

        /** A seed in the pipeline's own configuration still matters: it shifts the trial's. */
        Pipeline seeded(Scenario scenario, long trialSeed) {
            return scenario.settings()
                    .find(Keys.FAMILY)
                    .map(forFamily)
                    .orElse(pipeline)
                    .withSeed(
                            trialSeed + Long.parseLong(String.valueOf(settings().get("seed"))));
        }
    }

    /** The grid of scenarios that one entry of the study file makes. */
    public record Group(String name, List<Scenario> scenarios) {
        /** Returns the different values that a key takes where it has an effect. */
        public List<String> values(String key) {
            return scenarios.stream()
                    .map(scenario -> scenario.value(key))
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .toList();
        }

        /** Returns the keys whose values differ within the grid. */
        public List<String> varyingKeys() {
            return Keys.ALL.stream()
                    .map(Option::name)
                    .filter(key -> values(key).size() > 1)
                    .toList();
        }
    }

    public long fits() {
        return groups.stream().mapToLong(group -> group.scenarios().size()).sum() * pipelines.size() * trials;
    }
}
