/**
 * Tests for your own models and solvers.
 *
 * <p>{@link org.cairnsearch.testing.ModelContract} finds the bugs in a problem that would show only
 * as poor answers, and {@link org.cairnsearch.testing.ModelProperties} runs it as jqwik properties.
 * {@link org.cairnsearch.testing.SolverContract} holds a solver to what every solver promises. The
 * classes named {@code Random...} are problems that know their own answers.
 */
@NullMarked
package org.cairnsearch.testing;

import org.jspecify.annotations.NullMarked;
