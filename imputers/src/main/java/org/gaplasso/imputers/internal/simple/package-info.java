/** Imputers that fill every gap in a column with one number. */
@NullMarked
package org.gaplasso.imputers.internal.simple;

import org.jspecify.annotations.NullMarked;
