/** Fills with the conditional mean under a Gaussian model fitted by EM. Not public API. */
@NullMarked
package org.gaplasso.imputers.internal.gaussian;

import org.jspecify.annotations.NullMarked;
