/** The check that the solver finished. */
@NullMarked
package org.gaplasso.diagnostics.internal.kkt;

import org.jspecify.annotations.NullMarked;
