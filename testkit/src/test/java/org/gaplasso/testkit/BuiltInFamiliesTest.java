package org.gaplasso.testkit;

import java.util.Map;
import org.gaplasso.Plugins;
import org.gaplasso.spi.FamilyFactory;
import org.junit.jupiter.api.Nested;

/** The families live in core, which this kit depends on, so they inherit their contract here. */
class BuiltInFamiliesTest {
    static FamilyFactory named(String name) {
        return Plugins.onClassPath().all().stream()
                .filter(factory ->
                        factory instanceof FamilyFactory && factory.name().equals(name))
                .map(FamilyFactory.class::cast)
                .findFirst()
                .orElseThrow();
    }

    @Nested
    class Gaussian extends FamilyContract {
        @Override
        protected FamilyFactory factory() {
            return named("gaussian");
        }
    }

    @Nested
    class Binomial extends FamilyContract {
        @Override
        protected FamilyFactory factory() {
            return named("binomial");
        }
    }

    @Nested
    class Poisson extends FamilyContract {
        @Override
        protected FamilyFactory factory() {
            return named("poisson");
        }
    }

    @Nested
    class Cox extends FamilyContract {
        @Override
        protected FamilyFactory factory() {
            return named("cox");
        }
    }

    @Nested
    class Huber extends FamilyContract {
        @Override
        protected FamilyFactory factory() {
            return named("huber");
        }
    }

    @Nested
    class NarrowHuber extends Huber {
        @Override
        protected Map<String, ?> options() {
            return Map.of("threshold", 0.5);
        }
    }
}
