package com.example.cloglog;

import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.Options;

/** Makes the {@code cloglog} family. */
public final class CloglogFactory implements FamilyFactory {
    @Override
    public String name() {
        return "cloglog";
    }

    @Override
    public String description() {
        return "An event within a fixed period: the complementary log-log link, with hazard ratios.";
    }

    @Override
    public Family create(Options options) {
        return new Cloglog();
    }
}
