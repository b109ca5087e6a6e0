/** Checks that the selection survives resampling. Not public API. */
@NullMarked
package org.gaplasso.diagnostics.internal.stability;

import org.jspecify.annotations.NullMarked;
