/** Measures the worked examples of exact search: grids, knapsacks and shortest tours. */
@NullMarked
package org.cairnsearch.benchmarks.exact;

import org.jspecify.annotations.NullMarked;
