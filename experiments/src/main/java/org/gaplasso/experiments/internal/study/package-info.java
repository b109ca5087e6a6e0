/** Reads a study file and runs its trials. The file is the promised interface, not these classes. */
@NullMarked
package org.gaplasso.experiments.internal.study;

import org.jspecify.annotations.NullMarked;
