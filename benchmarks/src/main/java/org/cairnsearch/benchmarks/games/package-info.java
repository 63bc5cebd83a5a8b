/** Benchmarks of game search, on the adjacency game and Connect Four. */
@NullMarked
package org.cairnsearch.benchmarks.games;

import org.jspecify.annotations.NullMarked;
