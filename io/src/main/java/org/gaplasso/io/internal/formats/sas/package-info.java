/** SAS's data sets and transport files. */
@NullMarked
package org.gaplasso.io.internal.formats.sas;

import org.jspecify.annotations.NullMarked;
