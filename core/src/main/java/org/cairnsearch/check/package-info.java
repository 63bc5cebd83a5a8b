/**
 * Finds bugs in a model while a solver runs it. {@link org.cairnsearch.check.Rule} lists what a
 * model must do, and {@link org.cairnsearch.check.Checked} tests that during a search. To test the
 * same rules in a unit test, see {@code ModelContract} in {@code cairn-test-fixtures}.
 */
@NullMarked
package org.cairnsearch.check;

import org.jspecify.annotations.NullMarked;
