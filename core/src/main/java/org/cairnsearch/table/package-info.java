/**
 * Distance tables, also known as pattern databases or pruning tables, and a cache for them.
 *
 * <p>Forget part of a problem, number the states that remain, and describe them as an {@link
 * org.cairnsearch.table.Abstraction}. A {@link org.cairnsearch.table.DistanceTable} holds the
 * fewest moves from each of them to a goal, which is an admissible and consistent heuristic for the
 * whole problem. A {@link org.cairnsearch.table.TableCache} builds a table once and keeps it on
 * disk.
 *
 * <p>Source: Culberson and Schaeffer, "Pattern Databases", Computational Intelligence 14, 1998.
 */
@NullMarked
package org.cairnsearch.table;

import org.jspecify.annotations.NullMarked;
