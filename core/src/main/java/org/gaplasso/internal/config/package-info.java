/** Checks a configuration and turns it into a plan. Not public API. */
@NullMarked
package org.gaplasso.internal.config;

import org.jspecify.annotations.NullMarked;
