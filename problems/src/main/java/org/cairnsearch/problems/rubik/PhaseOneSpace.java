package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Coordinate.FLIP;
import static org.cairnsearch.problems.rubik.Coordinate.SLICE;
import static org.cairnsearch.problems.rubik.Coordinate.TWIST;

import java.util.function.LongConsumer;
import org.cairnsearch.table.Abstraction;

/**
 * All of phase 1, with positions that are upright images of each other counted once: 168 classes of
 * twist, each with every slice and flip.
 *
 * <p>Classes of slice and flip together would save a sixth of the entries, but finding a class
 * would take a cache miss of its own. The arrays here all stay in the processor's cache.
 */
final class PhaseOneSpace implements Abstraction {
  private static final int FLIP_BITS = 11;
  private static final int ROW = 495 << FLIP_BITS;

  private static final SymmetryClasses TWISTS = SymmetryClasses.of(TWIST, Symmetry.UPRIGHT);

  private static final char[] TWIST_IMAGES = TWIST.imageTable(Symmetry.UPRIGHT);

  // At value * 16 + symmetry. A symmetry moves the flips and adds some that depend on where the
  // middle edges are, so the image of slice << 11 | flip is one entry of each, joined by xor.
  private static final char[] FLIP_IMAGES = FLIP.imageTable(Symmetry.UPRIGHT);
  private static final int[] SLICE_IMAGES = sliceImages();

  static int index(int twist, int flip, int slice) {
    return indexInClass(TWISTS.entries()[twist], flip, slice);
  }

  /** Returns the index of the image under a symmetry that takes the twist to its class's first. */
  static int index(int twist, int flip, int slice, int symmetry) {
    return indexInClass((TWISTS.entries()[twist] & ~15) | symmetry, flip, slice);
  }

  static int indexAfter(int twist, int flip, int slice, int turn) {
    return index(
        MoveTables.twist(twist, turn), MoveTables.flip(flip, turn), MoveTables.slice(slice, turn));
  }

  /** Returns the symmetry under which {@link #index(int, int, int)} sees a position. */
  static int symmetry(int twist) {
    return TWISTS.entries()[twist] & 15;
  }

  static int twist(int index) {
    return TWISTS.firsts()[index / ROW];
  }

  static int flip(int index) {
    return index % (1 << FLIP_BITS);
  }

  static int slice(int index) {
    return index % ROW >> FLIP_BITS;
  }

  static int twistImage(int twist, int symmetry) {
    return TWIST_IMAGES[twist * 16 + symmetry];
  }

  @Override
  public long size() {
    return (long) TWISTS.count() * ROW;
  }

  @Override
  public long[] goals() {
    return new long[] {0};
  }

  @Override
  public boolean reversible() {
    return true;
  }

  @Override
  public void neighbors(long index, LongConsumer out) {
    int twist = twist((int) index);
    int flip = flip((int) index);
    int slice = slice((int) index);
    for (int t = 0; t < Turn.COUNT; t++) {
      out.accept(indexAfter(twist, flip, slice, t));
    }
  }

  @Override
  public void aliases(long index, LongConsumer out) {
    int twistClass = (int) index / ROW;
    for (int rest = TWISTS.stabilizers()[twistClass] & ~1; rest != 0; rest &= rest - 1) {
      int entry = twistClass * 16 + Integer.numberOfTrailingZeros(rest);
      out.accept(indexInClass(entry, flip((int) index), slice((int) index)));
    }
  }

  private static int indexInClass(int entry, int flip, int slice) {
    int symmetry = entry & 15;
    return (entry >>> 4) * ROW
        + (SLICE_IMAGES[slice * 16 + symmetry] ^ FLIP_IMAGES[flip * 16 + symmetry]);
  }

  private static int[] sliceImages() {
    int[] images = new int[SLICE.size * 16];
    for (int i = 0; i < images.length; i++) {
      Cube image = Symmetry.UPRIGHT.get(i % 16).apply(SLICE.example(i / 16));
      images[i] = SLICE.of(image) << FLIP_BITS | FLIP.of(image);
    }
    return images;
  }
}
