/** Reruns the pipeline on synthetic tables in which the fitted model is true. */
@NullMarked
package org.gaplasso.diagnostics.internal.rehearsal;

import org.jspecify.annotations.NullMarked;
