/**
 * The quadratic assignment problem, as a model in the fast style: a mutable state that keeps a
 * table, from which the effect of any move is read in constant time.
 */
@NullMarked
package org.cairnsearch.examples.qap;

import org.jspecify.annotations.NullMarked;
