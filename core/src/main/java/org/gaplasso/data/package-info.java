/** Tables of numbers with gaps, and what gaplasso says about them. Shared with plugins. */
@NullMarked
package org.gaplasso.data;

import org.jspecify.annotations.NullMarked;
