package org.gaplasso.spi;

/** Makes a {@link SparseSolver}. */
public non-sealed interface SolverFactory extends PluginFactory<SparseSolver> {
    /** Returns true. Override it for a solver that needs the columns and cannot work from a Gram matrix. */
    @Override
    default boolean distributable() {
        return true;
    }
}
