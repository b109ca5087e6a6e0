/**
 * What a plugin implements and what it is given.
 *
 * <p>A plugin is an {@link org.gaplasso.spi.Imputer}, a {@link org.gaplasso.spi.SparseSolver}, a {@link
 * org.gaplasso.spi.Selector} or a {@link org.gaplasso.spi.Certifier}, made by a factory that {@link
 * java.util.ServiceLoader} finds. Plugins keep no state between calls, may be called from several threads at once, take
 * all randomness from the context's seed, and never print or exit. Contexts are implemented by gaplasso alone and may
 * gain methods; the interfaces that plugins implement gain only default methods.
 */
@NullMarked
package org.gaplasso.spi;

import org.jspecify.annotations.NullMarked;
