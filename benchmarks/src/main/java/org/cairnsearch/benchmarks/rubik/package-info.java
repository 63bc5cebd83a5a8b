/** Rubik's cube, against min2phase. */
@NullMarked
package org.cairnsearch.benchmarks.rubik;

import org.jspecify.annotations.NullMarked;
