/**
 * The frame of the benchmarks. Each is a {@link org.cairnsearch.benchmarks.Benchmark} in a package
 * of its own, listed in {@code Catalog}, and run in a fresh JVM by {@code benchmarks/run}.
 */
@NullMarked
package org.cairnsearch.benchmarks;

import org.jspecify.annotations.NullMarked;
