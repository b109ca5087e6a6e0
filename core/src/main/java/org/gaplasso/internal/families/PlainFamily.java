package org.gaplasso.internal.families;

import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.Options;

/** A family without options, which can be its own factory. */
abstract class PlainFamily implements Family, FamilyFactory {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String description;
    private final Outcome outcome;

    PlainFamily(String name, String description, Outcome outcome) {
        this.name = name;
        this.description = description;
        this.outcome = outcome;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Outcome outcome() {
        return outcome;
    }

    @Override
    public Family create(Options options) {
        return this;
    }
}
