package org.cairnsearch.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.GameSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.Solver;
import org.cairnsearch.Status;
import org.cairnsearch.testing.RandomGameTree.Hop;
import org.cairnsearch.testing.RandomGameTree.Token;
import org.jspecify.annotations.Nullable;

/** A game whose states are the numbers of its positions, played from position 0. */
final class GameToy extends Toy implements Game<Toy.Cell, Toy.Jump> {
  /** In the endless game, the positions from this one on are over: about 28 moves deep. */
  private static final long LAST_ROUND = 1L << 56;

  static final Family FAMILY =
      new Family() {
        @Override
        public Toy small(long seed) {
          return numbered(RandomGameTree.of(seed, 1 + Math.floorMod(seed, 18)));
        }

        @Override
        public Toy endless(long seed) {
          return new GameToy("a game too long to search", number -> branching(number, seed));
        }

        @Override
        public Toy deep(int moves) {
          return new GameToy(
              "a game of " + moves + " forced moves",
              number ->
                  new Position(
                      number % 2 == 0 ? Side.MAX : Side.MIN,
                      number < moves ? List.of(new Jump(number ^ (number + 1), 0)) : List.of(),
                      number < moves ? 0 : 1,
                      1));
        }

        @Override
        public Search<Cell, GameResult<Cell, Jump>> search(Solver solver, Toy toy) {
          return ((GameSolver) solver).on((GameToy) toy);
        }
      };

  /** A position, with the result of best play from it, or NaN if that is not known. */
  private record Position(Side side, List<Jump> moves, double evaluation, double value) {}

  private final String name;
  private final LongFunction<Position> positions;

  private GameToy(String name, LongFunction<Position> positions) {
    super(0);
    this.name = name;
    this.positions = positions;
  }

  private static GameToy numbered(RandomGameTree game) {
    List<Token> tokens = new ArrayList<>(List.of(game.start()));
    List<Position> positions = new ArrayList<>();
    for (int number = 0; number < tokens.size(); number++) {
      Token token = tokens.get(number);
      List<Jump> moves = new ArrayList<>();
      for (Hop hop : game.moves(token)) {
        Token next = hop.apply(token.copy());
        if (!tokens.contains(next)) {
          tokens.add(next);
        }
        moves.add(new Jump(number ^ tokens.indexOf(next), hop.branch()));
      }
      double evaluation = game.evaluator().evaluate(token);
      positions.add(
          new Position(
              game.sideToMove(token), List.copyOf(moves), evaluation, game.optimum(token)));
    }
    return new GameToy(game.toString(), number -> positions.get((int) number));
  }

  private static Position branching(long number, long seed) {
    RandomGenerator random = new SeededRandom(seed + number);
    List<Jump> moves = new ArrayList<>();
    for (int branch = 1; branch <= 4 && number < LAST_ROUND; branch++) {
      moves.add(new Jump(number ^ (4 * number + branch), 0));
    }
    Side side = random.nextBoolean() ? Side.MAX : Side.MIN;
    return new Position(side, moves, random.nextInt(-50, 51), Double.NaN);
  }

  private Position at(Cell cell) {
    return positions.apply(cell.number);
  }

  @Override
  public Cell start() {
    return start;
  }

  @Override
  public Side sideToMove(Cell cell) {
    return at(cell).side();
  }

  @Override
  public boolean isOver(Cell cell) {
    return at(cell).moves().isEmpty();
  }

  /** Counts as an evaluation too, since a solver may go far without evaluating. */
  @Override
  public List<Jump> moves(Cell cell) {
    watched(0);
    return at(cell).moves();
  }

  @Override
  public Evaluator<Cell, Jump> evaluator() {
    return cell -> watched(at(cell).evaluation());
  }

  @Override
  public long key(Cell cell) {
    return cell.number + 1;
  }

  @Override
  double optimum() {
    return at(start).side().signed(at(start).value());
  }

  /** An estimate may be anything, but an exact value must be that of the move. */
  @Override
  double trueCost(Result<Cell> result) {
    return result.status() == Status.OPTIMAL
        ? at(start).side().signed(at(result.best()).value())
        : result.cost();
  }

  @Override
  boolean startsSolved() {
    return isOver(start);
  }

  @Override
  @Nullable String fault(Result<Cell> result) {
    List<?> line = ((GameResult<?, ?>) result).line();
    Cell cell = start.copy();
    for (Object move : line) {
      if (!(move instanceof Jump jump) || !at(cell).moves().contains(jump)) {
        return "the move " + move + " of its line " + line + " is not legal";
      }
      cell = jump.apply(cell);
    }
    return null;
  }

  @Override
  public String toString() {
    return name;
  }
}
