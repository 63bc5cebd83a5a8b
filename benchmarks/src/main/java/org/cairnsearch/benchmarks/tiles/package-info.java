/** Benchmarks of IDA*, A* and pattern databases on sliding-tile puzzles. */
@NullMarked
package org.cairnsearch.benchmarks.tiles;

import org.jspecify.annotations.NullMarked;
