/** Arguments that several commands share, as picocli mixins. */
@NullMarked
package org.gaplasso.cli.internal.options;

import org.jspecify.annotations.NullMarked;
