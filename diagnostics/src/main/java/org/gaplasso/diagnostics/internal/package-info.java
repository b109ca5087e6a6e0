/** What the built-in certifiers and the profile share. */
@NullMarked
package org.gaplasso.diagnostics.internal;

import org.jspecify.annotations.NullMarked;
