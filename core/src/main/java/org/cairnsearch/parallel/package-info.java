/**
 * Combines searches: many starts of one, a portfolio of different ones, or a batch of instances.
 * {@link org.cairnsearch.Search#threads(int)} says how many run at once.
 */
@NullMarked
package org.cairnsearch.parallel;

import org.jspecify.annotations.NullMarked;
