/** Low-rank matrix completion. */
@NullMarked
package org.gaplasso.imputers.internal.completion;

import org.jspecify.annotations.NullMarked;
