/** The entry point of the gaplasso command. Programs use {@link org.gaplasso.Pipeline} instead. */
@NullMarked
package org.gaplasso.cli;

import org.jspecify.annotations.NullMarked;
