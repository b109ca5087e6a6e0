/** The commands that work on one table or model. */
@NullMarked
package org.gaplasso.cli.internal.command;

import org.jspecify.annotations.NullMarked;
