/** The shell, style and charts that all pages share. A page is one offline file without scripts. */
@NullMarked
package org.gaplasso.cli.internal.page;

import org.jspecify.annotations.NullMarked;
