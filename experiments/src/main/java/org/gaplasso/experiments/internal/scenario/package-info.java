/** Makes the tables of a study: features, a planted or an observed response, and gaps. Not public API. */
@NullMarked
package org.gaplasso.experiments.internal.scenario;

import org.jspecify.annotations.NullMarked;
