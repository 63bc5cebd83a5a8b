package org.cairnsearch.game;

import java.util.List;

/**
 * What one search of the root found.
 *
 * @param choice the index of the best move among the root's moves
 * @param line that move and the play expected after it
 * @param value for the side to move
 * @param exact whether the value rests on no estimate
 * @param decided whether the line reaches the end of the game
 * @param depth the depth to which every move was searched
 */
record Analysis<M>(
    int choice, List<M> line, double value, boolean exact, boolean decided, int depth) {

  /** Returns this verdict with the moves of another. */
  Analysis<M> playing(Analysis<M> other) {
    return new Analysis<>(other.choice, other.line, value, exact, decided, depth);
  }

  Analysis<M> proved(double exactValue, int reached) {
    return new Analysis<>(choice, line, exactValue, true, decided, reached);
  }

  Analysis<M> atDepth(int reached) {
    return new Analysis<>(choice, line, value, exact, decided, reached);
  }
}
