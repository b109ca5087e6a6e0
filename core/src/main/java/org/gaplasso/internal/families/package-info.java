/** The built-in families. They are plugins like any other, and live in this module because every pipeline needs one. */
@NullMarked
package org.gaplasso.internal.families;

import org.jspecify.annotations.NullMarked;
