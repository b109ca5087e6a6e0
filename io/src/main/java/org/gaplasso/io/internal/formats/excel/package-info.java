/** Excel's workbooks. */
@NullMarked
package org.gaplasso.io.internal.formats.excel;

import org.jspecify.annotations.NullMarked;
