/**
 * The diagonal magic cube: place 1 to n³ so that every row, column, pillar, plane diagonal and
 * space diagonal has the same sum.
 *
 * <pre>{@code
 * Cube cube = MagicCube.ofOrder(5).solve().best();
 * }</pre>
 *
 * <p>There are two models. {@link org.cairnsearch.problems.magiccube.MagicCube} is for local search
 * and the genetic algorithm: its state is a {@link org.cairnsearch.problems.magiccube.Cube}, its
 * move a {@link org.cairnsearch.problems.magiccube.Swap}, and its evaluator adds up an {@link
 * org.cairnsearch.problems.magiccube.Objective} over the lines. {@link
 * org.cairnsearch.problems.magiccube.CubeTree} is for tree search at order 5, and fills a {@link
 * org.cairnsearch.problems.magiccube.PartialCube} from the centre outwards.
 */
@NullMarked
package org.cairnsearch.problems.magiccube;

import org.jspecify.annotations.NullMarked;
