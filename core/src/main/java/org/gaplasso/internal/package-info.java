/** What every part of the implementation may need to know about this release. */
@NullMarked
package org.gaplasso.internal;

import org.jspecify.annotations.NullMarked;
