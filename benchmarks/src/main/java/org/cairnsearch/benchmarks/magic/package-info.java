/** Benchmarks on the magic cube and the magic square. */
@NullMarked
package org.cairnsearch.benchmarks.magic;

import org.jspecify.annotations.NullMarked;
