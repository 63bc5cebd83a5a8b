package org.cairnsearch.problems.rubik;

import java.util.List;

/**
 * One kind of piece, and how all pieces of that kind pack into a {@code long}.
 *
 * <p>Each slot has a field of {@code width} bits. Its low four hold the piece, numbered by its home
 * slot. Those above hold the orientation: which side of the slot shows the piece's first side.
 *
 * @param names each slot's faces; a corner's run clockwise
 */
record Pieces(String noun, int count, int sides, int width, List<String> names) {
  static final Pieces CORNERS =
      new Pieces("corner", 8, 3, 8, List.of("URF UFL ULB UBR DFR DLF DBL DRB".split(" ", -1)));

  /** The four edges of the middle layer come last. */
  static final Pieces EDGES =
      new Pieces("edge", 12, 2, 5, List.of("UR UF UL UB DR DF DL DB FR FL BL BR".split(" ", -1)));

  int piece(long packed, int slot) {
    return (int) (packed >>> (slot * width)) & 15;
  }

  int orientation(long packed, int slot) {
    return (int) (packed >>> (slot * width + 4)) & (sides == 3 ? 3 : 1);
  }

  /** Returns the bits that put the piece in the slot. The orientation may be any number from 0. */
  long field(int slot, int piece, int orientation) {
    return (long) (piece | (orientation % sides) << 4) << (slot * width);
  }

  long solved() {
    long packed = 0;
    for (int slot = 0; slot < count; slot++) {
      packed |= field(slot, slot, 0);
    }
    return packed;
  }

  /** Returns the effect of {@code first} followed by {@code second}. */
  long multiply(long first, long second) {
    long product = 0;
    for (int slot = 0; slot < count; slot++) {
      int from = piece(second, slot);
      int orientation = orientation(first, from) + orientation(second, slot);
      product |= field(slot, piece(first, from), orientation);
    }
    return product;
  }

  long inverse(long packed) {
    long inverse = 0;
    for (int slot = 0; slot < count; slot++) {
      inverse |= field(piece(packed, slot), slot, sides - orientation(packed, slot));
    }
    return inverse;
  }

  /** Returns the sum of the orientations, which no turn changes. */
  int totalOrientation(long packed) {
    int sum = 0;
    for (int slot = 0; slot < count; slot++) {
      sum += orientation(packed, slot);
    }
    return sum % sides;
  }

  boolean isOddPermutation(long packed) {
    int inversions = 0;
    int seen = 0;
    for (int slot = 0; slot < count; slot++) {
      inversions += Integer.bitCount(seen >>> piece(packed, slot));
      seen |= 1 << piece(packed, slot);
    }
    return inversions % 2 == 1;
  }

  /** Returns the faces on which the slot's sides lie. */
  int[] faces(int slot) {
    int[] faces = new int[sides];
    for (int side = 0; side < sides; side++) {
      faces[side] = Faces.LETTERS.indexOf(names.get(slot).charAt(side));
    }
    return faces;
  }

  /** Returns the slot that lies on exactly these faces, in any order, or -1. */
  int slotOn(int[] faces) {
    for (int slot = 0; slot < count; slot++) {
      int found = 0;
      for (int face : faces) {
        found |= 1 << sideOn(slot, face);
      }
      if (found == (1 << sides) - 1) {
        return slot;
      }
    }
    return -1;
  }

  /** Returns the side of the slot that lies on the face, or -1. */
  int sideOn(int slot, int face) {
    return names.get(slot).indexOf(Faces.LETTERS.charAt(face));
  }

  /** Returns the field of the piece at home in the slot, after each face has gone to its image. */
  long carry(int slot, int[] image) {
    int[] faces = faces(slot);
    for (int side = 0; side < sides; side++) {
      faces[side] = image[faces[side]];
    }
    int target = slotOn(faces);
    return field(target, slot, sideOn(target, faces[0]));
  }
}
