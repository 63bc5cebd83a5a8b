package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Faces.B;
import static org.cairnsearch.problems.rubik.Faces.D;
import static org.cairnsearch.problems.rubik.Faces.F;
import static org.cairnsearch.problems.rubik.Faces.L;
import static org.cairnsearch.problems.rubik.Faces.R;
import static org.cairnsearch.problems.rubik.Faces.U;
import static org.cairnsearch.problems.rubik.Pieces.CORNERS;
import static org.cairnsearch.problems.rubik.Pieces.EDGES;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to rotate or mirror the whole cube. If some turns solve a cube, their images solve its
 * image, so both are equally far from solved.
 */
final class Symmetry {
  /** The 16 symmetries that keep the U-D axis. The first is the identity. */
  static final List<Symmetry> UPRIGHT = upright();

  /** The rotations about a corner, which bring each axis upright in turn. */
  static final List<Symmetry> DIAGONAL =
      List.of(
          UPRIGHT.get(0),
          new Symmetry(new int[] {F, U, R, B, D, L}),
          new Symmetry(new int[] {R, F, U, L, B, D}));

  private final int[] image;
  private final boolean mirrors;

  // For each slot, the field of the slot that it goes to, oriented as it arrives.
  private final long cornerTargets;
  private final long edgeTargets;

  /** Makes the symmetry that takes each face to its image. */
  Symmetry(int[] image) {
    this.image = image.clone();
    this.mirrors = Faces.rotation(image[U], 1)[image[R]] != image[F];
    this.cornerTargets = targets(CORNERS);
    this.edgeTargets = targets(EDGES);
  }

  Cube apply(Cube cube) {
    return new Cube(
        apply(CORNERS, cube.corners, cornerTargets), apply(EDGES, cube.edges, edgeTargets));
  }

  Turn apply(Turn turn) {
    return Turn.of(image[turn.face()], mirrors ? 4 - turn.quarters() : turn.quarters());
  }

  private long apply(Pieces kind, long packed, long targets) {
    int sense = mirrors ? -1 : 1;
    long result = 0;
    for (int slot = 0; slot < kind.count(); slot++) {
      int piece = kind.piece(packed, slot);
      int orientation =
          sense * kind.orientation(packed, slot)
              + kind.orientation(targets, slot)
              - kind.orientation(targets, piece);
      // Six is a multiple of both numbers of sides, and makes the orientation positive.
      result |= kind.field(kind.piece(targets, slot), kind.piece(targets, piece), orientation + 6);
    }
    return result;
  }

  /** Returns the turn whose image is the given one. */
  Turn preimage(Turn turn) {
    int face = 0;
    while (image[face] != turn.face()) {
      face++;
    }
    return Turn.of(face, mirrors ? 4 - turn.quarters() : turn.quarters());
  }

  /** Returns the set of {@link #UPRIGHT} symmetries, but the identity, that keep the cube as is. */
  static int fixing(Cube cube) {
    int fixing = 0;
    for (int s = 1; s < UPRIGHT.size(); s++) {
      fixing |= UPRIGHT.get(s).apply(cube).equals(cube) ? 1 << s : 0;
    }
    return fixing;
  }

  /** Returns those of a set of {@link #UPRIGHT} symmetries that keep the turn as it is. */
  static int fixing(Turn turn, int symmetries) {
    int fixing = 0;
    for (int rest = symmetries; rest != 0; rest &= rest - 1) {
      fixing |= lowestOf(rest).apply(turn) == turn ? Integer.lowestOneBit(rest) : 0;
    }
    return fixing;
  }

  /**
   * Returns whether the turn may follow the one chosen before it, and none of a set of {@link
   * #UPRIGHT} symmetries gives an earlier turn.
   */
  static boolean isWorthTrying(Turn turn, @Nullable Turn previous, int symmetries) {
    if (previous != null && !turn.mayFollow(previous)) {
      return false;
    }
    for (int rest = symmetries; rest != 0; rest &= rest - 1) {
      if (lowestOf(rest).apply(turn).index() < turn.index()) {
        return false;
      }
    }
    return true;
  }

  private static Symmetry lowestOf(int symmetries) {
    return UPRIGHT.get(Integer.numberOfTrailingZeros(symmetries));
  }

  private long targets(Pieces kind) {
    long carried = 0;
    for (int slot = 0; slot < kind.count(); slot++) {
      carried |= kind.carry(slot, image);
    }
    long targets = 0;
    for (int target = 0; target < kind.count(); target++) {
      int slot = kind.piece(carried, target);
      targets |= kind.field(slot, target, kind.orientation(carried, target));
    }
    return targets;
  }

  /** Bits 0 to 2 of a symmetry's number each mirror one axis, and bit 3 swaps R-L with F-B. */
  private static List<Symmetry> upright() {
    List<Symmetry> all = new ArrayList<>();
    for (int bits = 0; bits < 16; bits++) {
      int[] image = bits < 8 ? new int[] {U, R, F, D, L, B} : new int[] {U, F, R, D, B, L};
      for (int face = 0; face < Faces.COUNT; face++) {
        if ((bits >> Faces.axis(face) & 1) != 0) {
          image[face] = Faces.opposite(image[face]);
        }
      }
      all.add(new Symmetry(image));
    }
    return List.copyOf(all);
  }
}
