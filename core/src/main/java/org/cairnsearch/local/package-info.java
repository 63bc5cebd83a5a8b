/**
 * Solvers that improve one whole answer at a time, by moving to its neighbours.
 *
 * <p>Start with {@link org.cairnsearch.local.SimulatedAnnealing}, which needs only random moves and
 * tunes itself. {@link org.cairnsearch.local.TabuSearch} and {@link
 * org.cairnsearch.local.HillClimbing} compare many moves before they make one. {@link
 * org.cairnsearch.local.RandomRestart} and {@link org.cairnsearch.local.IteratedLocalSearch} run
 * another solver again and again. {@link org.cairnsearch.local.VariableNeighborhoodSearch} and
 * {@link org.cairnsearch.local.Breakout} use what a problem says of its kinds of move and of its
 * constraints.
 *
 * <p>A step is the evaluation of one move. Every solver here returns the best state that it ever
 * stood on, stops after a second unless it is given a budget, supports checkpoints, and has the
 * gauge and series {@code "cost"}, for the state that it stands on. None proves anything, unless it
 * reaches the problem's {@link org.cairnsearch.LocalProblem#bestPossibleCost}.
 */
@NullMarked
package org.cairnsearch.local;

import org.jspecify.annotations.NullMarked;
