/** Turns rows of cells into typed columns, and writes filled and predicted rows. Not public API. */
@NullMarked
package org.gaplasso.io.internal.table;

import org.jspecify.annotations.NullMarked;
