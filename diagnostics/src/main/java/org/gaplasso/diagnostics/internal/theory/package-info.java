/** The paper's checks of a support: its primal-dual witness and its assumptions. */
@NullMarked
package org.gaplasso.diagnostics.internal.theory;

import org.jspecify.annotations.NullMarked;
