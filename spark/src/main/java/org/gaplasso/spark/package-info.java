/** Runs gaplasso on Apache Spark: an ML estimator, its model, and a main class for {@code spark-submit}. */
@NullMarked
package org.gaplasso.spark;

import org.jspecify.annotations.NullMarked;
