package org.gaplasso.spi;

/** Makes a {@link Certifier}. */
public non-sealed interface CertifierFactory extends PluginFactory<Certifier> {
    /** Returns false. Override it for a certifier that never asks its context for rows. */
    @Override
    default boolean distributable() {
        return false;
    }
}
