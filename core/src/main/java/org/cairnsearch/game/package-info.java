/**
 * Solvers that choose a move in a {@link org.cairnsearch.Game}, and the means to play whole games.
 *
 * <p>Use {@link org.cairnsearch.game.GameEngine}, unless the game is too large to solve and has no
 * good estimate: then try {@link org.cairnsearch.game.MonteCarloTreeSearch}. {@link
 * org.cairnsearch.game.Minimax} and {@link org.cairnsearch.game.AlphaBeta} are the textbook forms.
 * They use none of a game's optional hooks, so they can check those.
 *
 * <p>A {@link org.cairnsearch.game.Referee} runs games and matches between {@link
 * org.cairnsearch.game.Player}s.
 */
@NullMarked
package org.cairnsearch.game;

import org.jspecify.annotations.NullMarked;
