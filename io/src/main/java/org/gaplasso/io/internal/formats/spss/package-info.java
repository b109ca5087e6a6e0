/** SPSS's system files. */
@NullMarked
package org.gaplasso.io.internal.formats.spss;

import org.jspecify.annotations.NullMarked;
