package com.example.application;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import java.util.Arrays;
import java.util.Map;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;

/** Replaces the configured certifiers with this program's own check: that the features are few enough to measure. */
final class BudgetModule extends AbstractModule {
    private static final int BUDGET = 10;

    @Provides
    static Map<String, Certifier> certifiers() {
        return Map.of("budget", BudgetModule::check);
    }

    private static Certificate check(CertificationContext fit) {
        long needed = Arrays.stream(fit.coefficients()).filter(w -> w != 0).count();
        return Certificate.of(
                needed <= BUDGET ? Verdict.HOLDS : Verdict.FAILS,
                "The model needs " + needed + " features, and the budget allows " + BUDGET + ".");
    }
}
