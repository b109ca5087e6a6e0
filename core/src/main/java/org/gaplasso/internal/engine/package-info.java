/** Runs the pipeline: fill, weight, select, certify. Not public API. */
@NullMarked
package org.gaplasso.internal.engine;

import org.jspecify.annotations.NullMarked;
