/** Times gaplasso beside its peers. A program, run by {@code benchmarks/run}; nothing here is API. */
@NullMarked
package org.gaplasso.benchmarks;

import org.jspecify.annotations.NullMarked;
