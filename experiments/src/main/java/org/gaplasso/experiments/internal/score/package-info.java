/** Measures one fit against the truth, and sums up many with intervals. Not public API. */
@NullMarked
package org.gaplasso.experiments.internal.score;

import org.jspecify.annotations.NullMarked;
