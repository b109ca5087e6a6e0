/**
 * Configures and runs a {@link org.gaplasso.Pipeline}, and describes its {@link org.gaplasso.Result}. Apart from {@link
 * org.gaplasso.Listener}, the interfaces here are implemented by gaplasso alone and may gain methods.
 */
@NullMarked
package org.gaplasso;

import org.jspecify.annotations.NullMarked;
