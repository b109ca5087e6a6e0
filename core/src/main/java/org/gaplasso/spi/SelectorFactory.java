package org.gaplasso.spi;

/** Makes a {@link Selector}. */
public non-sealed interface SelectorFactory extends PluginFactory<Selector> {
    /** Returns false. Override it for a selector that never asks its context for rows. */
    @Override
    default boolean distributable() {
        return false;
    }
}
