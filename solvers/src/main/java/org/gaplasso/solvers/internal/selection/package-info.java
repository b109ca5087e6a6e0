/** The selectors: ways to choose λ and the support. Not public API. */
@NullMarked
package org.gaplasso.solvers.internal.selection;

import org.jspecify.annotations.NullMarked;
