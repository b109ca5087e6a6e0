/**
 * The only way the engine touches rows: it asks for a mergeable tally over batches of them. So one engine serves a table
 * in memory and a table on a cluster. Not public API.
 */
@NullMarked
package org.gaplasso.internal.rows;

import org.jspecify.annotations.NullMarked;
