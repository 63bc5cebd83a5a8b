/**
 * The adjacency game, in which a new mark turns the enemy marks beside it, and its three bots.
 * Start at {@link org.cairnsearch.problems.adjacency.AdjacencyGame}.
 */
@NullMarked
package org.cairnsearch.problems.adjacency;

import org.jspecify.annotations.NullMarked;
