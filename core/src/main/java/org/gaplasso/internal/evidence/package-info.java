/** Decides how far to trust what a fit says about each feature. Not public API. */
@NullMarked
package org.gaplasso.internal.evidence;

import org.jspecify.annotations.NullMarked;
