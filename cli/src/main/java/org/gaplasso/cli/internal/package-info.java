/** Parses a command line, runs its command and turns the outcome into an exit code. */
@NullMarked
package org.gaplasso.cli.internal;

import org.jspecify.annotations.NullMarked;
