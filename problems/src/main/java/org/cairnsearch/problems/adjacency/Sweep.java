package org.cairnsearch.problems.adjacency;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Run;

/**
 * Backward induction over every subset of the empty cells, for a game that fills the board.
 *
 * <p>Let r(S) be the cells within reach of a subset S, and v(S) the mover's final lead among them.
 * A move at e wins the r(S) - r(S - e) cells that it takes out of reach. With w = 64 - (r + v) / 2,
 * which runs from 0 to 64, negamax becomes w(S) = 128 - r(S) - max w(S - e): no work for a move but
 * a comparison, and those go eight to a long. The lowest three bits of S pick a byte in the long.
 */
final class Sweep {
  static final int MIN_CELLS = 3;

  private static final int PAGE_BITS = 10;
  private static final long TOP_BITS = 0x8080808080808080L;

  private final Mark[] marks;
  private final int pageBits;
  private final long[][] pages;
  private final long[] reachOfByte;
  private final long[] reachOfWord;

  Sweep(Position position) {
    marks = position.moves().toArray(Mark[]::new);
    pageBits = Math.min(PAGE_BITS, marks.length - MIN_CELLS);
    pages = new long[1 << (marks.length - MIN_CELLS - pageBits)][];
    reachOfByte = reaches(0, MIN_CELLS);
    reachOfWord = reaches(MIN_CELLS, pageBits);
  }

  /** Values every subset, a step each, and returns whether the run lasted that long. */
  boolean fill(Run<Position> run) {
    for (int number = 0; number < pages.length; number++) {
      if (!run.addSteps(0)) {
        return false;
      }
      long[] page = new long[1 << pageBits];
      if (number == 0) {
        page[0] = Cells.COUNT; // so that the empty set gets 64
      }
      for (int rest = number; rest != 0; rest &= rest - 1) {
        raise(page, pages[number ^ Integer.lowestOneBit(rest)]);
      }
      finish(page, reach(number << (pageBits + MIN_CELLS)));
      pages[number] = page;
      run.addSteps((long) page.length * Long.BYTES);
    }
    return true;
  }

  /** Returns the mover's final lead among the cells that are still within reach. */
  int value() {
    int all = (1 << marks.length) - 1;
    return 128 - 2 * entry(all) - Long.bitCount(reach(all));
  }

  /** Returns best play to the end of the game. */
  List<Mark> line() {
    List<Mark> line = new ArrayList<>();
    for (int left = (1 << marks.length) - 1; left != 0; ) {
      int best = Integer.lowestOneBit(left);
      for (int rest = left; rest != 0; rest &= rest - 1) {
        int cell = Integer.lowestOneBit(rest);
        best = entry(left ^ cell) > entry(left ^ best) ? cell : best;
      }
      line.add(marks[Integer.numberOfTrailingZeros(best)]);
      left ^= best;
    }
    return line;
  }

  private static void raise(long[] page, long[] smaller) {
    for (int i = 0; i < page.length; i++) {
      page[i] = maxOfBytes(page[i], smaller[i]);
    }
  }

  /** Takes in the moves that stay within the page, and turns each maximum into its entry. */
  private void finish(long[] page, long reachOfPage) {
    for (int i = 0; i < page.length; i++) {
      long best = page[i];
      for (int rest = i; rest != 0; rest &= rest - 1) {
        best = maxOfBytes(best, page[i ^ Integer.lowestOneBit(rest)]);
      }
      long reach = reachOfPage | reachOfWord[i];
      long w0 = entry(reach, best, 0, 0);
      long w1 = entry(reach, best, 1, w0);
      long w2 = entry(reach, best, 2, w0);
      long w3 = entry(reach, best, 3, maxOfBytes(w1, w2));
      long w4 = entry(reach, best, 4, w0);
      long w5 = entry(reach, best, 5, maxOfBytes(w1, w4));
      long w6 = entry(reach, best, 6, maxOfBytes(w2, w4));
      long w7 = entry(reach, best, 7, maxOfBytes(w3, maxOfBytes(w5, w6)));
      page[i] = w0 | w1 << 8 | w2 << 16 | w3 << 24 | w4 << 32 | w5 << 40 | w6 << 48 | w7 << 56;
    }
  }

  private long entry(long reach, long bestOutside, int lane, long bestInside) {
    int best = Math.max((int) (bestOutside >>> (Byte.SIZE * lane)) & 0xff, (int) bestInside);
    return 128L - Long.bitCount(reach | reachOfByte[lane]) - best;
  }

  private int entry(int subset) {
    int word = subset >>> MIN_CELLS;
    long entries = pages[word >>> pageBits][word & ((1 << pageBits) - 1)];
    return (int) (entries >>> (Byte.SIZE * (subset % Long.BYTES))) & 0xff;
  }

  /** With bytes below 128, a byte of the difference keeps its top bit just where a is not less. */
  private static long maxOfBytes(long a, long b) {
    long difference = (a | TOP_BITS) - b;
    long notLess = difference & TOP_BITS;
    return b + (difference & (notLess - (notLess >>> 7)));
  }

  private long[] reaches(int shift, int bits) {
    long[] reaches = new long[1 << bits];
    for (int i = 1; i < reaches.length; i++) {
      reaches[i] = reaches[i & (i - 1)] | marks[shift + Integer.numberOfTrailingZeros(i)].reach;
    }
    return reaches;
  }

  private long reach(int subset) {
    long reach = 0;
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      reach |= marks[Integer.numberOfTrailingZeros(rest)].reach;
    }
    return reach;
  }
}
