/** Binds a plan's plugins and the pipeline in Guice. Not public API. */
@NullMarked
package org.gaplasso.internal.wiring;

import org.jspecify.annotations.NullMarked;
