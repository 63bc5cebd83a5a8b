/**
 * Describe a problem once, and hand it to any solver that can run it.
 *
 * <p>A {@link org.cairnsearch.Problem} says where to start, which {@link org.cairnsearch.Move}s
 * exist and which {@link org.cairnsearch.Evaluator} judges a state. A {@link
 * org.cairnsearch.Solver} searches it within a {@link org.cairnsearch.Budget} and gives a {@link
 * org.cairnsearch.Result} that says what was proved. Seeds, listeners, cancellation and checkpoints
 * are set on a {@link org.cairnsearch.Search}.
 *
 * <p>The quick way to make a problem is from lambdas, with the factories in {@code
 * org.cairnsearch.model}. The fast way is to implement a sub-interface of {@code Problem} over a
 * mutable {@link org.cairnsearch.State}.
 *
 * <p>{@link org.cairnsearch.Run} and {@link org.cairnsearch.Archive} are only for those who write a
 * solver.
 */
@NullMarked
package org.cairnsearch;

import org.jspecify.annotations.NullMarked;
