package org.gaplasso.spi;

/** Makes an {@link Imputer}. */
public non-sealed interface ImputerFactory extends PluginFactory<Imputer> {
    /** Returns true: any imputer can learn from a sample and travel as its saved state. */
    @Override
    default boolean distributable() {
        return true;
    }
}
