/** Fast building blocks for dense linear algebra. Shared with plugins. */
@NullMarked
package org.gaplasso.numeric;

import org.jspecify.annotations.NullMarked;
