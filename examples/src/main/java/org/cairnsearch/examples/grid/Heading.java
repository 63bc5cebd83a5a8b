package org.cairnsearch.examples.grid;

import org.cairnsearch.Move;

/** The move: one cell in one of eight directions. */
public enum Heading implements Move<Position> {
  NORTH(0, -1),
  EAST(1, 0),
  SOUTH(0, 1),
  WEST(-1, 0),
  NORTHEAST(1, -1),
  SOUTHEAST(1, 1),
  SOUTHWEST(-1, 1),
  NORTHWEST(-1, -1);

  final int dx;
  final int dy;
  final double length;

  /** Stands for it in a set of headings. */
  @SuppressWarnings("EnumOrdinal") // The sets are never stored.
  final int bit = 1 << ordinal();

  Heading(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
    this.length = Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public Position apply(Position position) {
    position.x += dx;
    position.y += dy;
    return position;
  }

  @Override
  public void undo(Position position) {
    position.x -= dx;
    position.y -= dy;
  }
}
