/** Describes a table's missing cells, without a response. */
@NullMarked
package org.gaplasso.diagnostics.internal.profile;

import org.jspecify.annotations.NullMarked;
