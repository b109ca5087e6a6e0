/** Stata's data files. */
@NullMarked
package org.gaplasso.io.internal.formats.stata;

import org.jspecify.annotations.NullMarked;
