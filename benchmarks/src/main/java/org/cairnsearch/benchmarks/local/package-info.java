/** Local search against hand-written loops and other libraries, on tours and assignments. */
@NullMarked
package org.cairnsearch.benchmarks.local;

import org.jspecify.annotations.NullMarked;
