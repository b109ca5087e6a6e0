/** The parts of a fitted model, which a model file stores. Not public API. */
@NullMarked
package org.gaplasso.internal.model;

import org.jspecify.annotations.NullMarked;
