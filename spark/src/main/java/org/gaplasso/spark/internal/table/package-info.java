/** Reads the columns and cells of a DataFrame as numbers. Not public API. */
@NullMarked
package org.gaplasso.spark.internal.table;

import org.jspecify.annotations.NullMarked;
