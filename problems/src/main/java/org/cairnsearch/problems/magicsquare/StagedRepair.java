package org.cairnsearch.problems.magicsquare;

import java.util.random.RandomGenerator;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;

/**
 * One run of three local searches in turn, each with moves that keep what the earlier ones won: the
 * columns, the rows, the diagonals. A stage that gets stuck, as happens in small squares, starts
 * them all again from a new square. A step is one swap considered alone.
 */
final class StagedRepair {
  /** The rounds that a row or a diagonal gets. In a large square each has a fair chance. */
  private static final int ROUNDS = 64;

  /** The searches for a cancelling pair in each round of a row. */
  private static final int TRIES = 4;

  private final Grid grid;
  private final int n;
  private final Run<Square> run;
  private final RandomGenerator random;
  private final Evaluator<Square, Swaps> evaluator;
  private Square square;

  StagedRepair(Grid grid, Run<Square> run) {
    this.grid = grid;
    this.n = grid.order();
    this.run = run;
    this.random = run.random();
    this.evaluator = new SquareEvaluator(grid);
    this.square = run.start();
  }

  Result<Square> solve() {
    // A large square is slow to report, so the start is offered last, and only if it is the best.
    double startCost = evaluator.evaluate(square);
    run.gauge("current", () -> evaluator.evaluate(square));
    run.watch(() -> square);
    run.count("restarts", 0);
    // Only a new square or a magic one is saved, so a resumed run repeats a broken attempt exactly.
    run.resume("staged repair", archive -> square = archive.syncState(square));
    if (n == 2) {
      run.stop(StopReason.NO_MOVES);
    }
    run.safePoint();
    while (!square.isMagic() && run.addSteps(0)) {
      if (!(columns() && rows() && diagonals()) && !run.isStopped()) {
        run.offer(square, evaluator.evaluate(square), 0);
        run.count("restarts", 1);
        square = grid.randomSquare(random);
        run.safePoint();
      }
    }
    square.dropIndex();
    double cost = evaluator.evaluate(square);
    run.offer(startCost < cost ? run.start() : square, Math.min(startCost, cost), 0);
    if (cost == 0) {
      run.safePoint();
    }
    return run.result();
  }

  /** Mends each column by swaps with later ones. The last is then right by itself. */
  private boolean columns() {
    for (int turn = 0; turn < n - 1; turn++) {
      for (int tries = 0; square.errors[n + column(turn)] != 0; tries++) {
        if (tries > 4 * ROUNDS * n || !run.step()) {
          return false;
        }
        improveColumn(turn);
      }
    }
    square.dropIndex();
    return true;
  }

  /** The block's lines take their turns first: they need large numbers, which later run short. */
  private int column(int turn) {
    return (grid.left() + turn) % n;
  }

  private int row(int turn) {
    return (grid.top() + turn) % n;
  }

  private void improveColumn(int turn) {
    int column = column(turn);
    long error = square.errors[n + column];
    int cell = random.nextInt(n) * n + column;
    int other = square.find(square.cells[cell] - error);
    if (other < 0 || random.nextInt(8) == 0) {
      other = random.nextInt(n) * n + column(random.nextInt(turn + 1, n));
    }
    if ((other + n - grid.left()) % n > turn
        && grid.isFree(cell)
        && grid.isFree(other)
        && (helps(error, square.cells[cell] - square.cells[other]) || random.nextInt(n) == 0)) {
      square.swap(cell, other);
    }
  }

  /** Mends each row by swaps within columns, with later rows. */
  private boolean rows() {
    CancelingPair pair = new CancelingPair(n);
    for (int turn = 0; turn < n - 1; turn++) {
      int row = row(turn);
      for (int round = 0; square.errors[row] != 0; round++) {
        if (round == ROUNDS || !improveRow(row, oppositeRow(turn), pair)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the one of four later rows whose error best cancels this row's. */
  private int oppositeRow(int turn) {
    int row = row(turn);
    long[] errors = square.errors;
    int best = row(random.nextInt(turn + 1, n));
    for (int i = 1; i < 4; i++) {
      int other = row(random.nextInt(turn + 1, n));
      if (Math.abs(errors[row] + errors[other]) < Math.abs(errors[row] + errors[best])) {
        best = other;
      }
    }
    return best;
  }

  private boolean improveRow(int row, int other, CancelingPair pair) {
    boolean meetsBlock = grid.isBlockRow(row) || grid.isBlockRow(other);
    for (int column = 0; column < n; column++) {
      if (!run.step()) {
        return false;
      }
      boolean fixed = meetsBlock && grid.isBlockColumn(column);
      pair.losses[column] = fixed ? 0 : square.at(row, column) - square.at(other, column);
      if (helps(square.errors[row], pair.losses[column])) {
        swapInColumn(row, other, column, pair);
      }
    }
    // Any swap gives the pairs another error to hit, which is cheaper than another row.
    for (int tries = 0; tries < TRIES && square.errors[row] != 0; tries++) {
      if (pair.find(square.errors[row])) {
        swapInColumn(row, other, pair.first, pair);
        swapInColumn(row, other, pair.second, pair);
      } else {
        swapInColumn(row, other, smallLoss(pair), pair);
      }
    }
    return true;
  }

  /** Returns the better of two columns to swap in, since small errors are the easiest to hit. */
  private int smallLoss(CancelingPair pair) {
    int first = random.nextInt(n);
    int second = random.nextInt(n);
    return Math.abs(pair.losses[first]) < Math.abs(pair.losses[second]) ? first : second;
  }

  private void swapInColumn(int row, int other, int column, CancelingPair pair) {
    if (pair.losses[column] != 0) {
      square.swap(row * n + column, other * n + column);
      pair.losses[column] = -pair.losses[column];
    }
  }

  private boolean diagonals() {
    return diagonal(Diagonal.MAIN) && diagonal(Diagonal.OTHER);
  }

  /** Mends a diagonal by exchanges of whole lines, 8n of which are sampled in each round. */
  private boolean diagonal(Diagonal diagonal) {
    int line = diagonal.line(grid);
    CancelingPair pair = new CancelingPair(8 * n);
    int[] exchanges = new int[8 * n]; // each is i * n + j
    for (int round = 0; round < ROUNDS && square.errors[line] != 0; round++) {
      for (int k = 0; k < exchanges.length && square.errors[line] != 0; k++) {
        if (!run.step()) {
          return false;
        }
        exchanges[k] = random.nextInt(n * n);
        pair.losses[k] = diagonal.loss(square, grid, exchanges[k] / n, exchanges[k] % n);
        if (helps(square.errors[line], pair.losses[k])) {
          exchange(diagonal, exchanges[k]);
        }
      }
      if (square.errors[line] != 0) {
        // Exchanges that share a line upset each other's losses. The next round puts that right.
        boolean found = pair.find(square.errors[line]);
        exchange(diagonal, found ? exchanges[pair.first] : random.nextInt(n * n));
        exchange(diagonal, found ? exchanges[pair.second] : random.nextInt(n * n));
      }
    }
    return square.errors[line] == 0;
  }

  private void exchange(Diagonal diagonal, int exchange) {
    diagonal.exchange(square, grid, exchange / n, exchange % n);
  }

  private static boolean helps(long error, long loss) {
    return Math.abs(error - loss) < Math.abs(error);
  }
}
