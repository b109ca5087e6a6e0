/** What a single cell means: a number, a gap, a date, yes or no. Not public API. */
@NullMarked
package org.gaplasso.io.internal.cells;

import org.jspecify.annotations.NullMarked;
