/** The likelihood of the response with the gaps integrated out, and the tallies and steps that maximise it. */
@NullMarked
package org.gaplasso.internal.likelihood;

import org.jspecify.annotations.NullMarked;
