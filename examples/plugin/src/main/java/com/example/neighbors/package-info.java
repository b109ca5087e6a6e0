/** An imputer that fills a gap from the most similar rows. */
@NullMarked
package com.example.neighbors;

import org.jspecify.annotations.NullMarked;
