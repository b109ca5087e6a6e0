/** Fitting, scoring and storing behind the estimator and its model. Not public API. */
@NullMarked
package org.gaplasso.spark.internal;

import org.jspecify.annotations.NullMarked;
