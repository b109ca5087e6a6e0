package org.gaplasso.spi;

/** Makes a {@link Family}. */
@Unsettled
public non-sealed interface FamilyFactory extends PluginFactory<Family> {
    /** Returns true, since a family sees one row at a time. */
    @Override
    default boolean distributable() {
        return true;
    }
}
