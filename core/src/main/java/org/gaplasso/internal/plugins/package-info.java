/** Finds plugins and holds them to their contracts. Not public API. */
@NullMarked
package org.gaplasso.internal.plugins;

import org.jspecify.annotations.NullMarked;
