/** A program that uses gaplasso as a library. */
@NullMarked
package com.example.application;

import org.jspecify.annotations.NullMarked;
