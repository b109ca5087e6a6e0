/** Delimited text. */
@NullMarked
package org.gaplasso.io.internal.formats.csv;

import org.jspecify.annotations.NullMarked;
