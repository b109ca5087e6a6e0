package org.gaplasso.spi;

import java.util.List;

/**
 * Names a plugin, declares its options and makes it. Implement one of the subtypes in a public class with a public
 * constructor without arguments, and list the class in {@code META-INF/services} under that subtype's name.
 *
 * @param <T> the kind of plugin
 */
public sealed interface PluginFactory<T>
        permits ImputerFactory, SolverFactory, SelectorFactory, CertifierFactory, FamilyFactory, TableFormatFactory {
    /** Returns the name that configurations use: lower-case letters, digits and hyphens. */
    String name();

    /** Returns one line that says what the plugin does. */
    String description();

    /** Returns the options that users may set. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Makes the plugin from options that have already been checked one by one.
     *
     * @throws org.gaplasso.data.InputException if the options do not go together
     */
    T create(Options options);

    /**
     * Returns whether the plugin works when the rows are spread over a cluster. There a {@link LassoProblem} has no
     * columns, {@link FitContext#data()} and {@link CertificationContext#filled()} are unavailable, and a fitted imputer
     * travels as its saved state.
     */
    boolean distributable();
}
