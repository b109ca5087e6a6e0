/** What one column's values look like, and how they follow from a latent normal variable. */
@NullMarked
package org.gaplasso.imputers.internal.margin;

import org.jspecify.annotations.NullMarked;
