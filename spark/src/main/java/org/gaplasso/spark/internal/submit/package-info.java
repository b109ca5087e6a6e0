/** The command that {@code spark-submit} runs. Not public API. */
@NullMarked
package org.gaplasso.spark.internal.submit;

import org.jspecify.annotations.NullMarked;
