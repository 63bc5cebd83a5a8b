package org.cairnsearch.problems.rubik;

import java.util.List;
import java.util.function.LongConsumer;
import org.cairnsearch.table.Abstraction;
import org.cairnsearch.table.DistanceTable;

/**
 * A cube seen through two coordinates, with positions that are images of each other counted once.
 *
 * <p>The symmetries sort the outer coordinate's values into classes. To find a pair's index, turn
 * the cube so that its outer value is the first of its class, and read the inner value then.
 */
final class ReducedPair implements Abstraction {
  private final int innerSize;
  private final int turnCount;

  // As in SymmetryClasses, for the outer coordinate.
  private final int[] classOf;
  private final int[] stabilizers;

  /** At {@code class * turnCount + turn}, the entry of classOf that the first value leads to. */
  private final int[] classMoves;

  private final char[] innerMoves;

  /** At {@code inner * 16 + symmetry}, the inner value of the image. */
  private final char[] innerImages;

  /** At {@code symmetry * 32 + turn}, the image of the turn. */
  private final byte[] turnImages = new byte[16 * 32];

  ReducedPair(Coordinate outer, Coordinate inner, List<Turn> turns, List<Symmetry> symmetries) {
    innerSize = inner.size;
    turnCount = turns.size();
    innerMoves = inner.moveTable(turns);
    innerImages = inner.imageTable(symmetries);
    for (int s = 0; s < symmetries.size(); s++) {
      for (int t = 0; t < turnCount; t++) {
        turnImages[s * 32 + t] = (byte) turns.indexOf(symmetries.get(s).apply(turns.get(t)));
      }
    }
    var classes = SymmetryClasses.of(outer, symmetries);
    classOf = classes.entries();
    stabilizers = classes.stabilizers();
    classMoves = new int[classes.count() * turnCount];
    for (int c = 0; c < classes.count(); c++) {
      Cube cube = outer.example(classes.firsts()[c]);
      for (int t = 0; t < turnCount; t++) {
        classMoves[c * turnCount + t] = classOf[outer.of(turns.get(t).apply(cube))];
      }
    }
  }

  int index(int outer, int inner) {
    return indexInClass(classOf[outer], inner);
  }

  /**
   * Returns those of a set of turns after which the table's entry is at most {@code highest}. The
   * loop has no branch on what it reads, so the processor waits for its cache misses all at once.
   */
  int within(DistanceTable table, int outer, int inner, int turns, int highest) {
    int symmetry = classOf[outer] & 15;
    int classRow = (classOf[outer] >>> 4) * turnCount;
    int innerRow = innerImages[inner * 16 + symmetry] * turnCount;
    int kept = turns;
    for (int rest = turns; rest != 0; rest &= rest - 1) {
      int turn = Integer.numberOfTrailingZeros(rest);
      int t = turnImages[symmetry * 32 + turn];
      int index = indexInClass(classMoves[classRow + t], innerMoves[innerRow + t]);
      kept ^= (highest - table.distanceNear(index, 0)) >>> 31 << turn;
    }
    return kept;
  }

  @Override
  public long size() {
    return (long) stabilizers.length * innerSize;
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
    int classRow = (int) index / innerSize * turnCount;
    int innerRow = (int) index % innerSize * turnCount;
    for (int t = 0; t < turnCount; t++) {
      out.accept(indexInClass(classMoves[classRow + t], innerMoves[innerRow + t]));
    }
  }

  @Override
  public void aliases(long index, LongConsumer out) {
    int c = (int) index / innerSize;
    for (int rest = stabilizers[c] & ~1; rest != 0; rest &= rest - 1) {
      int entry = c * 16 + Integer.numberOfTrailingZeros(rest);
      out.accept(indexInClass(entry, (int) index % innerSize));
    }
  }

  private int indexInClass(int entry, int inner) {
    return (entry >>> 4) * innerSize + innerImages[inner * 16 + (entry & 15)];
  }
}
