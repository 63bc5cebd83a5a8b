package org.cairnsearch.problems.magiccube;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cairnsearch.Evaluator;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.bound.DepthFirstSearch;
import org.jspecify.annotations.Nullable;

/**
 * The paired cube of order 5 as a problem for tree search. The line equations leave a few free
 * integers. Each level chooses one, which settles some cells from the centre outwards, and a choice
 * that puts a cell out of range or repeats a number is never offered. The cost is the number of
 * wrong lines.
 *
 * <pre>{@code
 * Cube cube = CubeTree.solver().solve(CubeTree.create()).best().toCube();
 * }</pre>
 *
 * <p>The tree is far too large to exhaust, so give its solver a budget. {@link MagicCube#search}
 * runs it too.
 */
public final class CubeTree implements TreeProblem<PartialCube, Settle> {
  private static final CubeTree TREE = new CubeTree();
  private static final int MAX_OFFSET = 62;

  private static final Evaluator<PartialCube, Settle> NO_WRONG_LINE =
      new Evaluator<>() {
        @Override
        public double evaluate(PartialCube cube) {
          return 0;
        }

        @Override
        public double evaluateAfter(PartialCube cube, Settle move, double current) {
          return 0;
        }
      };

  private CubeTree() {}

  /** Returns the problem. */
  public static CubeTree create() {
    return TREE;
  }

  /** Returns the solver that suits it: depth-first search with frequent restarts. */
  public static DepthFirstSearch solver() {
    return DepthFirstSearch.create().withRestartAfter(30_000);
  }

  @Override
  public PartialCube start() {
    return new PartialCube(new int[Equations.LEVELS], 0, PartialCube.ALL_PAIRS);
  }

  @Override
  public List<Settle> moves(PartialCube cube) {
    if (isComplete(cube)) {
      return List.of();
    }
    // With the integer t, cell i is starts[i] + steps[i] * t away from 63, one way or the other.
    int[] cells = Equations.SETTLED[cube.level];
    int[] starts = new int[cells.length];
    int[] steps = new int[cells.length];
    int low = Integer.MIN_VALUE;
    int high = Integer.MAX_VALUE;
    for (int i = 0; i < cells.length; i++) {
      int factor = Equations.FACTORS[cells[i]][cube.level];
      starts[i] = cube.offset(cells[i]) * Integer.signum(factor);
      steps[i] = Math.abs(factor);
      low = Math.max(low, -Math.floorDiv(MAX_OFFSET + starts[i], steps[i]));
      high = Math.min(high, Math.floorDiv(MAX_OFFSET - starts[i], steps[i]));
    }
    List<Settle> moves = new ArrayList<>();
    for (int first = low; first <= high; first += Long.SIZE) {
      // Sieve 64 integers at once: bit b stands for first + b.
      long candidates = -1L >>> Math.max(0, first + Long.SIZE - 1 - high);
      for (int i = 0; i < cells.length; i++) {
        candidates &= steps[i] == 1 ? unusedFrom(cube.unused, starts[i] + first) : -1L;
      }
      for (; candidates != 0; candidates &= candidates - 1) {
        int integer = first + Long.numberOfTrailingZeros(candidates);
        long pairs = 0;
        for (int i = 0; i < cells.length; i++) {
          pairs |= 1L << Math.abs(starts[i] + steps[i] * integer);
        }
        if (Long.bitCount(pairs & cube.unused) == cells.length) {
          moves.add(new Settle(integer, pairs));
        }
      }
    }
    return moves;
  }

  /** Returns bit b set if the offset {@code first + b} is unused; {@code first} is in range. */
  private static long unusedFrom(long unused, int first) {
    return first >= 0 ? unused >>> first : unused << -first | Long.reverse(unused) >>> (63 + first);
  }

  @Override
  public boolean isComplete(PartialCube cube) {
    return cube.level == Equations.LEVELS;
  }

  /** Returns the count of wrong lines in the {@linkplain PartialCube#toCube whole cube}. */
  @Override
  public Evaluator<PartialCube, Settle> evaluator() {
    return partial -> {
      Cube cube = partial.toCube();
      return cube.totalLines() - cube.magicLines();
    };
  }

  @Override
  public Evaluator<PartialCube, Settle> bound() {
    return NO_WRONG_LINE;
  }

  /** Offers a dead end that is sure to be the best so far, whatever its other cells hold. */
  @Override
  public @Nullable PartialCube completeDeadEnd(PartialCube deadEnd, double toBeat) {
    return Equations.OPEN_LINES[deadEnd.level] < toBeat ? deadEnd : null;
  }

  /** Returns false, since the tree holds only paired cubes. */
  @Override
  public boolean isExhaustive() {
    return false;
  }

  @Override
  public Optional<StateCodec<PartialCube>> codec() {
    return Optional.of(
        new StateCodec<>() {
          @Override
          public void write(PartialCube cube, DataOutput out) throws IOException {
            for (int integer : cube.integers) {
              out.writeInt(integer);
            }
            out.writeByte(cube.level);
            out.writeLong(cube.unused);
          }

          @Override
          public PartialCube read(DataInput in) throws IOException {
            int[] integers = new int[Equations.LEVELS];
            for (int i = 0; i < integers.length; i++) {
              integers[i] = in.readInt();
            }
            return new PartialCube(integers, in.readByte(), in.readLong());
          }
        });
  }
}
