/**
 * Shortest routes on a game map, in the fast style: a mutable state, prepared lists of moves, and a
 * packing that lets A* index its nodes by cell. The files are those of the Moving AI benchmarks
 * (Sturtevant, "Benchmarks for grid-based pathfinding", 2012).
 */
@NullMarked
package org.cairnsearch.examples.grid;

import org.jspecify.annotations.NullMarked;
