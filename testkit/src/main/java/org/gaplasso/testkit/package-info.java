/**
 * JUnit 5 tests of what gaplasso relies on in a plugin. A plugin's test extends the contract of its kind and returns
 * its factory:
 *
 * <pre>{@code
 * class MyImputerTest extends ImputerContract {
 *     protected ImputerFactory factory() {
 *         return new MyImputerFactory();
 *     }
 * }
 * }</pre>
 *
 * <p>All data is synthetic, from a seed that is drawn for each run. A failure names it, and the system property
 * {@code gaplasso.seed} sets it. A later release may add checks of what the interfaces already promise.
 */
@NullMarked
package org.gaplasso.testkit;

import org.jspecify.annotations.NullMarked;
