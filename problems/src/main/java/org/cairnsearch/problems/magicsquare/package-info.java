/**
 * The magic square: place 1 to n² so that every row, every column and both diagonals have the same
 * sum, perhaps round a fixed block. Squares are found by search, and each seed gives another.
 *
 * <pre>{@code
 * Square square = MagicSquare.ofOrder(1000).withBlockAt(4, 7).solve().best();
 * }</pre>
 *
 * <p>The problem is {@link org.cairnsearch.problems.magicsquare.MagicSquare}, its state a {@link
 * org.cairnsearch.problems.magicsquare.Square}, and its move a run of {@link
 * org.cairnsearch.problems.magicsquare.Swaps}. The package also shows a solver written for one
 * problem, {@code StagedRepair}.
 */
@NullMarked
package org.cairnsearch.problems.magicsquare;

import org.jspecify.annotations.NullMarked;
