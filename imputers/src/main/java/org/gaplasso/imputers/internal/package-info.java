/** What the built-in imputers share. */
@NullMarked
package org.gaplasso.imputers.internal;

import org.jspecify.annotations.NullMarked;
