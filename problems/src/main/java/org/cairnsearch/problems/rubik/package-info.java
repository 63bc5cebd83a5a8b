/**
 * Rubik's cube, and Kociemba's two-phase solver for it.
 *
 * <p>A {@link org.cairnsearch.problems.rubik.Cube} comes from facelets, from a scramble or from
 * chance, and {@link org.cairnsearch.problems.rubik.RubikSolver} finds the {@linkplain
 * org.cairnsearch.problems.rubik.Turn turns} that solve it. A half turn counts as one move.
 *
 * <p>Inside, a cube is its pieces; a {@code Coordinate} numbers one aspect of them, and {@code
 * PruningTables} bound the distances of coordinates. {@code PhaseOne}, {@code PhaseTwo} and {@code
 * WholeCube} are path problems over coordinates, and {@code TwoPhaseSearch} drives IDA* on each.
 */
@NullMarked
package org.cairnsearch.problems.rubik;

import org.jspecify.annotations.NullMarked;
