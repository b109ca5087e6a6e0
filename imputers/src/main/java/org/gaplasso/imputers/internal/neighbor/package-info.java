/** Imputers that predict a cell from the most closely related columns observed in its row. */
@NullMarked
package org.gaplasso.imputers.internal.neighbor;

import org.jspecify.annotations.NullMarked;
