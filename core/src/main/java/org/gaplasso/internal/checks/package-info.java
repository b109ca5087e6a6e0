/** Looks for what would make a verdict mislead, and says how to mend it. */
@NullMarked
package org.gaplasso.internal.checks;

import org.jspecify.annotations.NullMarked;
