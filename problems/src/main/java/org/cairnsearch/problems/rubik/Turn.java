package org.cairnsearch.problems.rubik;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Move;

/**
 * A turn of one face, as seen from outside that face: a quarter clockwise ({@code R}), a half
 * ({@code R2}) or a quarter anticlockwise ({@code R'}). It prints in that notation.
 */
public enum Turn implements Move<Cube> {
  /** The top face, clockwise. */
  U,
  /** The top face, by half. */
  U2,
  /** The top face, anticlockwise. */
  U_PRIME,
  /** The right face, clockwise. */
  R,
  /** The right face, by half. */
  R2,
  /** The right face, anticlockwise. */
  R_PRIME,
  /** The front face, clockwise. */
  F,
  /** The front face, by half. */
  F2,
  /** The front face, anticlockwise. */
  F_PRIME,
  /** The bottom face, clockwise. */
  D,
  /** The bottom face, by half. */
  D2,
  /** The bottom face, anticlockwise. */
  D_PRIME,
  /** The left face, clockwise. */
  L,
  /** The left face, by half. */
  L2,
  /** The left face, anticlockwise. */
  L_PRIME,
  /** The back face, clockwise. */
  B,
  /** The back face, by half. */
  B2,
  /** The back face, anticlockwise. */
  B_PRIME;

  static final int COUNT = 18;
  static final List<Turn> ALL = List.of(values());

  /** The turns of phase 2, which keep a cube in the group that phase 1 brought it to. */
  static final List<Turn> PHASE_TWO = List.of(U, U2, U_PRIME, R2, F2, D, D2, D_PRIME, L2, B2);

  /** Returns the turn that takes this one back. */
  public Turn inverse() {
    return of(face(), 4 - quarters());
  }

  @Override
  public Cube apply(Cube cube) {
    return new Cube(
        PieceTurns.corners(cube.corners, index()), PieceTurns.edges(cube.edges, index()));
  }

  @Override
  public void undo(Cube cube) {}

  @Override
  public String toString() {
    return name().replace("_PRIME", "'");
  }

  /** Returns the turn of the face by 1, 2 or 3 clockwise quarters. */
  static Turn of(int face, int quarters) {
    return ALL.get(3 * face + quarters - 1);
  }

  @SuppressWarnings("EnumOrdinal") // The constants' order is the layout of every move table.
  int index() {
    return ordinal();
  }

  int face() {
    return index() / 3;
  }

  int quarters() {
    return index() % 3 + 1;
  }

  /** No shortest solution turns a face twice in a row, and opposite faces need only one order. */
  boolean mayFollow(Turn previous) {
    return face() != previous.face() && face() + 3 != previous.face();
  }

  /** Returns the turns that take the given ones back. */
  static List<Turn> undoing(List<Turn> turns) {
    List<Turn> back = new ArrayList<>(turns.size());
    for (int i = turns.size() - 1; i >= 0; i--) {
      back.add(turns.get(i).inverse());
    }
    return back;
  }

  /** Joins turns of one face that have nothing between them but a turn of the opposite face. */
  static List<Turn> merged(List<Turn> turns) {
    List<Turn> kept = new ArrayList<>(turns.size());
    for (Turn turn : turns) {
      int last = kept.size() - 1;
      if (last >= 0 && kept.get(last).face() == Faces.opposite(turn.face())) {
        last--;
      }
      int quarters = turn.quarters();
      if (last >= 0 && kept.get(last).face() == turn.face()) {
        quarters = (quarters + kept.remove(last).quarters()) % 4;
      }
      if (quarters != 0) {
        kept.add(of(turn.face(), quarters));
      }
    }
    return kept;
  }
}
