/** The page that tells the result of one fit to someone who did not run it. */
@NullMarked
package org.gaplasso.cli.internal.report;

import org.jspecify.annotations.NullMarked;
