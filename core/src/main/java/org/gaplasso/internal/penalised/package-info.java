/** Minimises a smooth loss with an elastic net's penalty, by handing plain Lasso problems to the configured solver. */
@NullMarked
package org.gaplasso.internal.penalised;

import org.jspecify.annotations.NullMarked;
