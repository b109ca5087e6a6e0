/** The Lasso solvers, and the parts that they share. */
@NullMarked
package org.gaplasso.solvers.internal.lasso;

import org.jspecify.annotations.NullMarked;
