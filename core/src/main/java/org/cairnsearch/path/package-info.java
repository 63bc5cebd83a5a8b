/**
 * Solvers that find the cheapest path to a goal in a {@link org.cairnsearch.PathProblem}.
 *
 * <p>A* is the fastest while the states fit in memory. {@link org.cairnsearch.path.IdaStar} needs
 * only one path's worth, and suits puzzles. Both prove their answers if the heuristic never
 * overestimates. The others go without a heuristic, or give up the proof for speed.
 */
@NullMarked
package org.cairnsearch.path;

import org.jspecify.annotations.NullMarked;
