/** Judges predictions of held-out rows. */
@NullMarked
package org.gaplasso.internal.scoring;

import org.jspecify.annotations.NullMarked;
