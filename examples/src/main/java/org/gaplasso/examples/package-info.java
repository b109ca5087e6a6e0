/** Uses gaplasso as any other program would. Not public API. */
@NullMarked
package org.gaplasso.examples;

import org.jspecify.annotations.NullMarked;
