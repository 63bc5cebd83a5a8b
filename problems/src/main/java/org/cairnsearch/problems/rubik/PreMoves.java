package org.cairnsearch.problems.rubik;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cairnsearch.Run;

/**
 * Chooses a solution's last few turns first: if {@code P} solves the cube {@code Q C}, then {@code
 * P Q} solves {@code C}. That gives more short paths of phase 1, which are far likelier to succeed
 * than longer ones.
 *
 * <p>Nearly every choice leaves phase 1 too long. They are therefore judged in batches, whose cache
 * misses overlap, and made on the inverse cube, where a turn is cheap.
 */
final class PreMoves {
  /** Takes each choice that the tables cannot rule out. */
  interface Visitor {
    /** The cube is the view's with the turns put before it, and the symmetries still fix it. */
    void visit(View view, Deque<Turn> turns, Cube cube, int symmetries);
  }

  /** A choice's turns are packed into a long, each as one more than its index. */
  private static final int TURN_BITS = 5;

  static final int MOST = Long.SIZE / TURN_BITS;

  private static final int BATCH = Long.SIZE;

  /** The turn next to phase 2 must not belong to it. Clockwise stands for both directions. */
  private static final Turn[] BESIDE_PHASE_TWO = {Turn.R, Turn.F, Turn.L, Turn.B};

  private static final Turn[] ANY = Turn.values();

  private final PruningTables tables;
  private final Run<?> run;
  private final Visitor visitor;

  // The batch.
  private final long[] choices = new long[BATCH];
  private final int[] choiceSymmetries = new int[BATCH];
  private final int[] indices = new int[BATCH];
  private int size;

  private int longestPhaseOne;

  PreMoves(PruningTables tables, Run<?> run, Visitor visitor) {
    this.tables = tables;
    this.run = run;
    this.visitor = visitor;
  }

  /** Visits the choices of {@code count} turns after which phase 1 may be short enough. */
  void choose(View view, int count, int longestPhaseOne) {
    this.longestPhaseOne = longestPhaseOne;
    Cube inverse = view.cube().inverse();
    if (count == 0) {
      add(view, inverse.corners, inverse.edges, 0, view.symmetries());
    } else {
      extend(view, inverse.corners, inverse.edges, 0, view.symmetries(), count);
    }
    visitBatch(view);
  }

  /** Chooses {@code count} more turns, from the solution's end towards its phase 2. */
  private void extend(View view, long corners, long edges, long choice, int symmetries, int count) {
    Turn next = choice == 0 ? null : firstOf(choice);
    for (Turn turn : count == 1 ? BESIDE_PHASE_TWO : ANY) {
      // A last turn that commutes with the cube might as well come first, in phase 1.
      boolean redundant = next == null && view.commutes(turn);
      if (!redundant && Symmetry.isWorthTrying(turn, next, symmetries) && !run.isStopped()) {
        int back = turn.inverse().index();
        long nextCorners = PieceTurns.corners(corners, back);
        long nextEdges = PieceTurns.edges(edges, back);
        long longer = choice << TURN_BITS | (turn.index() + 1);
        int fixing = Symmetry.fixing(turn, symmetries);
        if (count == 1) {
          add(view, nextCorners, nextEdges, longer, fixing);
        } else {
          extend(view, nextCorners, nextEdges, longer, fixing, count - 1);
        }
      }
    }
  }

  private void add(View view, long corners, long edges, long choice, int symmetries) {
    if (run.step()) {
      choices[size] = choice;
      choiceSymmetries[size] = symmetries;
      indices[size] =
          PhaseOneSpace.index(
              Coordinate.TWIST.ofInverse(corners),
              Coordinate.FLIP.ofInverse(edges),
              Coordinate.SLICE.ofInverse(edges));
      if (++size == BATCH) {
        visitBatch(view);
      }
    }
  }

  private void visitBatch(View view) {
    long kept = size == 0 ? 0 : tables.phaseOne().among(indices, -1L >>> -size, longestPhaseOne);
    size = 0;
    for (; kept != 0 && !run.isStopped(); kept &= kept - 1) {
      int i = Long.numberOfTrailingZeros(kept);
      Deque<Turn> turns = new ArrayDeque<>(MOST);
      Cube before = Cube.solved();
      for (long rest = choices[i]; rest != 0; rest >>>= TURN_BITS) {
        turns.addLast(firstOf(rest));
        before = firstOf(rest).apply(before);
      }
      visitor.visit(view, turns, before.then(view.cube()), choiceSymmetries[i]);
    }
  }

  private static Turn firstOf(long choice) {
    return ANY[(int) (choice & ((1 << TURN_BITS) - 1)) - 1];
  }
}
