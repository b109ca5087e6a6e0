/** What the commands print for people to read. */
@NullMarked
package org.gaplasso.cli.internal.summary;

import org.jspecify.annotations.NullMarked;
