/** What the built-in formats share. */
@NullMarked
package org.gaplasso.io.internal.formats;

import org.jspecify.annotations.NullMarked;
