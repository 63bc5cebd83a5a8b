package org.cairnsearch.examples.connect4;

import org.cairnsearch.Move;

/**
 * The move that drops a stone.
 *
 * @param column from 1 at the left to 7
 */
public record Drop(int column) implements Move<Rack> {
  @Override
  public Rack apply(Rack rack) {
    rack.drop(column);
    return rack;
  }

  @Override
  public void undo(Rack rack) {
    rack.lift(column);
  }

  @Override
  public String toString() {
    return Integer.toString(column);
  }
}
