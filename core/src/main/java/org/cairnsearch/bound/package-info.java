/**
 * Solvers that keep the best solution so far, and prune what cannot beat it. Each takes both a
 * {@link org.cairnsearch.TreeProblem} and a {@link org.cairnsearch.PathProblem}.
 *
 * <p>{@link org.cairnsearch.bound.BranchAndBound} proves its answers. {@link
 * org.cairnsearch.bound.DepthFirstSearch} and {@link org.cairnsearch.bound.BeamSearch} look for
 * good ones in trees too large for that.
 */
@NullMarked
package org.cairnsearch.bound;

import org.jspecify.annotations.NullMarked;
