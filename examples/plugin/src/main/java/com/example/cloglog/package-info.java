/** A family for gaplasso, as an example of a third-party plugin. */
@NullMarked
package com.example.cloglog;

import org.jspecify.annotations.NullMarked;
