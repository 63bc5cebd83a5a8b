package org.cairnsearch;

import java.io.Serializable;

/**
 * One algorithm with its settings: immutable, reusable, safe for many threads, and able to be sent
 * to another JVM.
 *
 * <p>Each kind of problem has its sub-interface, such as {@link LocalSolver} or {@link PathSolver},
 * so that handing a problem to a solver that cannot run it does not compile. They all have the same
 * three methods:
 *
 * <ul>
 *   <li>{@code solve(problem)}, with the solver's default budget;
 *   <li>{@code solve(problem, budget)};
 *   <li>{@code on(problem)}, a {@link Search} to give a seed, listeners and more before it runs.
 * </ul>
 *
 * <p>To write a solver, implement {@code on} with {@link Search#of}.
 */
public interface Solver extends Serializable {}
