package org.gaplasso.testkit;

import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/** Contracts whose checks a test calls itself. Every plugin claims to be distributable. */
final class Contracts {
    private Contracts() {}

    static ImputerContract of(Imputer plugin) {
        return of(new Bench.OfImputer(plugin));
    }

    static ImputerContract of(ImputerFactory factory) {
        return new ImputerContract() {
            @Override
            protected ImputerFactory factory() {
                return factory;
            }
        };
    }

    static SolverContract of(SparseSolver plugin) {
        return new SolverContract() {
            @Override
            protected SolverFactory factory() {
                return new Bench.OfSolver(plugin);
            }
        };
    }

    static SelectorContract of(Selector plugin) {
        return new SelectorContract() {
            @Override
            protected SelectorFactory factory() {
                return new Bench.OfSelector(plugin) {
                    @Override
                    public boolean distributable() {
                        return true;
                    }
                };
            }
        };
    }

    static CertifierContract of(Certifier plugin) {
        return new CertifierContract() {
            @Override
            protected CertifierFactory factory() {
                return new Bench.OfCertifier(plugin) {
                    @Override
                    public boolean distributable() {
                        return true;
                    }
                };
            }
        };
    }
}
