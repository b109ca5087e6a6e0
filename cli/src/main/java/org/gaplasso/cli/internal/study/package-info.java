/** The compare and simulate commands, and what they print and write. */
@NullMarked
package org.gaplasso.cli.internal.study;

import org.jspecify.annotations.NullMarked;
