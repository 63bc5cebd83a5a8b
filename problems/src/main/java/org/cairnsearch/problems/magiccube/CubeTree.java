package org.cairnsearch.problems.magiccube;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cairnsearch.Evaluator;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.bound.DepthFirstSearch;
import org.jspecify.annotations.Nullable;

/**
 * The paired cube of order 5 as a problem for tree search. The line equations leave a few free
 * integers. Each level chooses one, which settles some cells from the centre outwards, and a choice
 * that puts a cell out of range, repeats a number or has little promise is never offered. The cost
 * is the number of wrong lines.
 *
 * <pre>{@code
 * Cube cube = CubeTree.solver().solve(CubeTree.create()).best().toCube();
 * }</pre>
 *
 * <p>The tree is far too large to exhaust, so give its solver a budget. {@link MagicCube#search}
 * runs it too.
 */
public final class CubeTree implements TreeProblem<PartialCube, Settle> {
  private static final CubeTree TREE = new CubeTree(false);

  /** The tree without the branches that are seen to hold no magic cube: about half of it. */
  static final CubeTree MAGIC_ONLY = new CubeTree(true);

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

  private final Sieve[] sieves = new Sieve[Equations.LEVELS];

  private CubeTree(boolean magicOnly) {
    Arrays.setAll(sieves, level -> new Sieve(level, magicOnly));
  }

  /** Returns the problem. */
  public static CubeTree create() {
    return TREE;
  }

  /** Returns the solver that suits it: depth-first search with frequent restarts. */
  public static TreeSolver solver() {
    return DepthFirstSearch.create().withRestartAfter(30_000);
  }

  @Override
  public PartialCube start() {
    return new PartialCube();
  }

  @Override
  public List<Settle> moves(PartialCube cube) {
    return isComplete(cube) ? List.of() : sieves[cube.level].choices(cube);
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

  /** Returns false, since the tree holds only some of the paired cubes. */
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
            out.writeByte(cube.level);
            for (int level = 0; level < cube.level; level++) {
              out.writeInt(cube.integers[level]);
            }
          }

          @Override
          public PartialCube read(DataInput in) throws IOException {
            PartialCube cube = start();
            for (int levels = in.readByte(); cube.level < levels; ) {
              int integer = in.readInt();
              moves(cube).stream()
                  .filter(move -> move.integer == integer)
                  .findAny()
                  .orElseThrow(() -> new IOException("the tree has no such node"))
                  .apply(cube);
            }
            return cube;
          }
        });
  }
}
