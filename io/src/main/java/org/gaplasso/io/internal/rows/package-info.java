/** Turns the bytes of a text file or a workbook into a header and rows of cells. Not public API. */
@NullMarked
package org.gaplasso.io.internal.rows;

import org.jspecify.annotations.NullMarked;
