/** Ways to fit a table other than by filling it once. Not public API. */
@NullMarked
package org.gaplasso.imputers.internal.rivals;

import org.jspecify.annotations.NullMarked;
