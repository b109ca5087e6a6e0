/** File formats and safe output. Not public API. */
@NullMarked
package org.gaplasso.io.internal;

import org.jspecify.annotations.NullMarked;
