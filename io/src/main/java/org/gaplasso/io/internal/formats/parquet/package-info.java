/** Apache Parquet. */
@NullMarked
package org.gaplasso.io.internal.formats.parquet;

import org.jspecify.annotations.NullMarked;
