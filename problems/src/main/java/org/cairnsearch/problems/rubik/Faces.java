package org.cairnsearch.problems.rubik;

/**
 * The six faces, numbered in the order U R F D L B, and where they lie in space. The effect of
 * every turn and symmetry is worked out from this.
 */
final class Faces {
  static final String LETTERS = "URFDLB";
  static final int COUNT = 6;
  static final int U = 0;
  static final int R = 1;
  static final int F = 2;
  static final int D = 3;
  static final int L = 4;
  static final int B = 5;

  /** Each face's neighbours, clockwise from the top as the face is drawn in the net. */
  private static final int[][] AROUND = {
    {B, R, F, L}, {U, B, D, F}, {U, R, D, L}, {F, R, B, L}, {U, F, D, B}, {U, L, D, R}
  };

  private Faces() {}

  static int opposite(int face) {
    return (face + 3) % COUNT;
  }

  /** Returns 0 for U and D, 1 for R and L, and 2 for F and B. */
  static int axis(int face) {
    return face % 3;
  }

  /** Returns where each face goes when the cube rotates clockwise about {@code pivot}. */
  static int[] rotation(int pivot, int quarters) {
    int[] image = {U, R, F, D, L, B};
    for (int i = 0; i < 4; i++) {
      image[AROUND[pivot][i]] = AROUND[pivot][(i + quarters) % 4];
    }
    return image;
  }

  /** Returns the number, from 0 to 53, of the facelet on {@code face} that touches the others. */
  static int facelet(int face, int... touching) {
    int[] stepTowards = {-3, 1, 3, -1};
    int facelet = 9 * face + 4;
    for (int other : touching) {
      for (int i = 0; i < 4; i++) {
        facelet += AROUND[face][i] == other ? stepTowards[i] : 0;
      }
    }
    return facelet;
  }
}
