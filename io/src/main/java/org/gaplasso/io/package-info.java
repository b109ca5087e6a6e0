/** Reads tables and configurations from files; saves and loads models; writes results and predictions. */
@NullMarked
package org.gaplasso.io;

import org.jspecify.annotations.NullMarked;
