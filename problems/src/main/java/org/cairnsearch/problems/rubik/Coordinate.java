package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Pieces.CORNERS;
import static org.cairnsearch.problems.rubik.Pieces.EDGES;

import com.google.common.math.IntMath;
import java.util.List;

/**
 * Numbers one aspect of a cube from 0 to {@code size - 1}, such that the number after a turn
 * depends only on the number before it. The solved cube is 0 in every coordinate.
 */
abstract class Coordinate {
  // Phase 1 brings these three to zero.
  static final Orientation TWIST = new Orientation(CORNERS);
  static final Orientation FLIP = new Orientation(EDGES);
  static final Places SLICE = new Places(EDGES, 12);

  // Phase 2 brings these three to zero. Those of edges have meaning only once SLICE is zero.
  static final Coordinate CORNER_ORDER = new Order(CORNERS, 0, 8);
  static final Coordinate EDGE_ORDER = new Order(EDGES, 0, 8);
  static final Coordinate SLICE_ORDER = new Order(EDGES, 8, 4);

  // Which slots hold the bottom layer's pieces: a coarse view of CORNER_ORDER and EDGE_ORDER.
  static final Coordinate CORNER_LAYERS = new Places(CORNERS, 8);
  static final Coordinate EDGE_LAYERS = new Places(EDGES, 8);

  final int size;

  private Coordinate(int size) {
    this.size = size;
  }

  abstract int of(Cube cube);

  /** Returns pieces with this value that are otherwise at home, perhaps with the wrong parity. */
  abstract Cube example(int value);

  /** Returns the coordinate {@code this * minor.size + minor}. */
  Coordinate times(Coordinate minor) {
    Coordinate major = this;
    return new Coordinate(size * minor.size) {
      @Override
      int of(Cube cube) {
        return major.of(cube) * minor.size + minor.of(cube);
      }

      @Override
      Cube example(int value) {
        return major.example(value / minor.size).then(minor.example(value % minor.size));
      }
    };
  }

  /** Returns the value after each turn, at {@code value * turns.size() + turn}. */
  char[] moveTable(List<Turn> turns) {
    char[] table = new char[size * turns.size()];
    for (int value = 0; value < size; value++) {
      fillRow(table, value, turns);
    }
    return table;
  }

  /** Returns the value of each image, at {@code value * 16 + symmetry}. */
  char[] imageTable(List<Symmetry> symmetries) {
    char[] table = new char[size * 16];
    for (int value = 0; value < size; value++) {
      Cube cube = example(value);
      for (int s = 0; s < symmetries.size(); s++) {
        table[value * 16 + s] = (char) of(symmetries.get(s).apply(cube));
      }
    }
    return table;
  }

  // A method of its own is compiled long before a loop that is entered once.
  private void fillRow(char[] table, int value, List<Turn> turns) {
    Cube cube = example(value);
    for (int i = 0; i < turns.size(); i++) {
      table[value * turns.size() + i] = (char) of(turns.get(i).apply(cube));
    }
  }

  private static long packed(Pieces kind, Cube cube) {
    return kind.sides() == 3 ? cube.corners : cube.edges;
  }

  private static Cube cube(Pieces kind, long packed) {
    Cube solved = Cube.solved();
    return kind.sides() == 3 ? new Cube(packed, solved.edges) : new Cube(solved.corners, packed);
  }

  /** The orientations as digits, but for the last slot's, which follows from the others. */
  static final class Orientation extends Coordinate {
    private final Pieces kind;

    /** By a slot's field, what it adds to the value of the inverse. */
    private final int[] inverseTerms = new int[64];

    private Orientation(Pieces kind) {
      super(IntMath.pow(kind.sides(), kind.count() - 1));
      this.kind = kind;
      for (int piece = 0; piece < kind.count() - 1; piece++) {
        for (int digit = 1; digit < kind.sides(); digit++) {
          int field = (int) kind.field(0, piece, kind.sides() - digit);
          inverseTerms[field] = digit * IntMath.pow(kind.sides(), piece);
        }
      }
    }

    /** Returns the value of the inverse of a cube with these packed pieces. */
    int ofInverse(long packed) {
      int mask = (1 << kind.width()) - 1;
      int value = 0;
      for (long rest = packed; rest != 0; rest >>>= kind.width()) {
        value += inverseTerms[(int) rest & mask];
      }
      return value;
    }

    @Override
    int of(Cube cube) {
      long packed = packed(kind, cube);
      int value = 0;
      for (int slot = kind.count() - 2; slot >= 0; slot--) {
        value = value * kind.sides() + kind.orientation(packed, slot);
      }
      return value;
    }

    @Override
    Cube example(int value) {
      int last = kind.count() - 1;
      long packed = 0;
      for (int slot = 0, rest = value; slot < last; slot++, rest /= kind.sides()) {
        packed |= kind.field(slot, slot, rest);
      }
      packed |= kind.field(last, last, kind.sides() - kind.totalOrientation(packed));
      return cube(kind, packed);
    }
  }

  /** Which of the first {@code slots} slots hold the last four of their pieces, in any order. */
  static final class Places extends Coordinate {
    private final Pieces kind;
    private final int slots;
    private final int[] sets;
    private final char[] ranks;

    private Places(Pieces kind, int slots) {
      super(IntMath.binomial(slots, 4));
      this.kind = kind;
      this.slots = slots;
      sets = new int[size];
      ranks = new char[1 << slots];
      for (int set = ranks.length - 1, rank = 0; set > 0; set--) {
        if (Integer.bitCount(set) == 4) {
          ranks[set] = (char) rank;
          sets[rank++] = set;
        }
      }
    }

    @Override
    int of(Cube cube) {
      long packed = packed(kind, cube);
      int set = 0;
      for (int slot = 0; slot < slots; slot++) {
        set |= (slots - 5 - kind.piece(packed, slot)) >>> 31 << slot;
      }
      return ranks[set];
    }

    /** Returns the value of the inverse of a cube with these packed pieces. */
    int ofInverse(long packed) {
      int set = 0;
      for (int slot = slots - 4; slot < slots; slot++) {
        set |= 1 << kind.piece(packed, slot);
      }
      return ranks[set];
    }

    @Override
    Cube example(int value) {
      long packed = 0;
      int inside = slots - 4;
      int outside = 0;
      for (int slot = 0; slot < kind.count(); slot++) {
        int piece = slot >= slots ? slot : (sets[value] >> slot & 1) != 0 ? inside++ : outside++;
        packed |= kind.field(slot, piece, 0);
      }
      return cube(kind, packed);
    }
  }

  /** The lexicographic rank of the pieces in a run of slots that holds only its own pieces. */
  private static final class Order extends Coordinate {
    private final Pieces kind;
    private final int first;
    private final int count;

    Order(Pieces kind, int first, int count) {
      super(IntMath.factorial(count));
      this.kind = kind;
      this.first = first;
      this.count = count;
    }

    @Override
    int of(Cube cube) {
      long packed = packed(kind, cube);
      int rank = 0;
      int unused = -1 << first;
      for (int i = 0; i < count - 1; i++) {
        int bit = 1 << kind.piece(packed, first + i);
        rank = rank * (count - i) + Integer.bitCount(unused & (bit - 1));
        unused ^= bit;
      }
      return rank;
    }

    @Override
    Cube example(int value) {
      long packed = 0;
      int unused = -1 << first;
      int rest = value;
      int weight = size;
      for (int slot = 0; slot < kind.count(); slot++) {
        int piece = slot;
        if (slot >= first && slot < first + count) {
          weight /= first + count - slot;
          int candidates = unused;
          for (; rest >= weight; rest -= weight) {
            candidates &= candidates - 1;
          }
          piece = Integer.numberOfTrailingZeros(candidates);
          unused ^= 1 << piece;
        }
        packed |= kind.field(slot, piece, 0);
      }
      return cube(kind, packed);
    }
  }
}
