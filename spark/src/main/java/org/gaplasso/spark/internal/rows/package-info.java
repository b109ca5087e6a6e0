/** The engine's rows, spread over a cluster. Not public API. */
@NullMarked
package org.gaplasso.spark.internal.rows;

import org.jspecify.annotations.NullMarked;
