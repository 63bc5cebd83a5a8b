/**
 * Sliding-tile puzzles: the 15-puzzle, and any rectangle from 2×2 to 64×64.
 *
 * <p>{@link org.cairnsearch.problems.tiles.SlidingPuzzle} is the problem, {@link
 * org.cairnsearch.problems.tiles.Board} its state and {@link org.cairnsearch.problems.tiles.Slide}
 * its move. Each {@link org.cairnsearch.problems.tiles.Heuristic} is an incremental evaluator.
 */
@NullMarked
package org.cairnsearch.problems.tiles;

import org.jspecify.annotations.NullMarked;
