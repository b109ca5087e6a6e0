/** Standard input, output and error. Text from a user's file is made harmless on its way out. */
@NullMarked
package org.gaplasso.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
