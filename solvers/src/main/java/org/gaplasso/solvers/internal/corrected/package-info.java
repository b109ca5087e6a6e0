/** The Lasso on moments of the observed cells. Not public API. */
@NullMarked
package org.gaplasso.solvers.internal.corrected;

import org.jspecify.annotations.NullMarked;
