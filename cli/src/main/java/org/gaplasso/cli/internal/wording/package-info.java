/** Numbers and findings in words, the same on the terminal and on a page. */
@NullMarked
package org.gaplasso.cli.internal.wording;

import org.jspecify.annotations.NullMarked;
