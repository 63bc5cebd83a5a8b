package org.cairnsearch.problems.adjacency;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;

class AdjacencyProperties {
  /** Half of these have their empty cells packed into the top rows, where they interact. */
  private static Position position(long seed, int emptyCells) {
    RandomGenerator random = new SeededRandom(seed);
    int room = random.nextBoolean() ? 64 : Math.min(64, 8 + 2 * emptyCells);
    long empty = 0;
    while (Long.bitCount(empty) < emptyCells) {
      empty |= 1L << random.nextInt(room);
    }
    return new Position(random.nextLong() & ~empty, empty, random.nextBoolean(), emptyCells);
  }

  @Property(tries = 50)
  void movesFollowTheRulesAndUndoRestoresThePosition(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 28) int rounds, @ForAll Side first) {
    var game = AdjacencyGame.of(rounds, first);
    var random = new SeededRandom(seed);
    Position position = game.start();
    BareRules bare = BareRules.of(position);
    while (!game.isOver(position)) {
      List<Mark> moves = game.moves(position);
      assertThat(moves.stream().mapToInt(m -> 9 * m.row() + m.column() - 10).toArray())
          .isEqualTo(bare.emptyCells().toArray());
      assertThat(IntStream.range(0, moves.size()).mapToObj(moves::get))
          .containsExactlyElementsOf(moves);
      Mark mark = moves.get(random.nextInt(moves.size()));
      double predicted = game.evaluator().evaluateAfter(position, mark, 0);
      mark.undo(mark.apply(position));
      assertThat(BareRules.of(position)).isEqualTo(bare);
      bare = bare.after(mark);
      assertThat(BareRules.of(mark.apply(position))).isEqualTo(bare);
      assertThat(game.evaluator().evaluate(position)).isEqualTo(predicted);
    }
    assertThat(position.emptyCells()).isEqualTo(56 - 2 * rounds);
    assertThat(first.signed(game.evaluator().evaluate(position))).isEqualTo(bare.lead());
  }

  /** A clock that runs fast is read at every step, so no steps are counted in lots. */
  @Property(tries = 30)
  void alphaBetaGoesTheSameWayHoweverOftenItReadsTheClock(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4000) int steps) {
    var game = AdjacencyGame.from(position(seed, 20));
    var search = AlphaBeta.create().withDepth(4).on(game);
    var still = search.ticker(clock(0)).run(Budget.unlimited());
    var racing = search.ticker(clock(1_000_000_000)).run(Budget.unlimited());
    assertThat(racing.value()).isEqualTo(still.value());
    assertThat(racing.line()).isEqualTo(still.line());
    assertThat(racing.steps()).isEqualTo(still.steps());
    assertThat(search.ticker(clock(0)).run(Budget.ofSteps(steps)).steps())
        .isEqualTo(Math.min(steps, still.steps()));
  }

  private static Ticker clock(long nanosPerRead) {
    return new Ticker() {
      private long now;

      @Override
      public long read() {
        now += nanosPerRead;
        return now;
      }
    };
  }

  @Property(tries = 150)
  void solversAgreeWithTheBareRules(
      @ForAll long seed,
      @ForAll @IntRange(max = 6) int moves,
      @ForAll @IntRange(max = 8) int spare) {
    Position position = position(seed, moves + spare / (1 + moves)).withMovesLeft(moves);
    var game = AdjacencyGame.from(position);
    BareRules bare = BareRules.of(position);
    int value = bare.value();
    for (var result :
        List.of(
            EndgameSolver.create().solve(game),
            AlphaBeta.create().solve(game),
            GameEngine.exact().solve(game),
            GameEngine.create().solve(game, Budget.unlimited()))) {
      assertThat(result.isExact()).isTrue();
      assertThat(result.value()).isEqualTo(value);
      result.move().ifPresent(mark -> assertThat(-bare.after(mark).value()).isEqualTo(value));
    }
  }

  @Property(tries = 100)
  void theEngineAgreesWithAlphaBetaWhenCellsStayEmpty(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 7) int moves,
      @ForAll @IntRange(min = 1, max = 4) int spare) {
    var game = AdjacencyGame.from(position(seed, moves + spare).withMovesLeft(moves));
    assertThat(GameEngine.exact().solve(game).value())
        .isEqualTo(AlphaBeta.create().solve(game).value());
  }

  @Property(tries = 200)
  void theSweepAgreesWithTheEngineAndItsLineEndsAtItsValue(
      @ForAll long seed, @ForAll @IntRange(min = 7, max = 16) int cells) {
    var game = AdjacencyGame.from(position(seed, cells));
    var result = EndgameSolver.create().solve(game);
    assertThat(result.value()).isEqualTo(GameEngine.exact().solve(game).value());
    Position position = game.start();
    result.line().forEach(mark -> mark.apply(position));
    assertThat(game.isOver(position)).isTrue();
    assertThat(result.valueFor(Side.MAX))
        .isEqualTo(position.marks(Side.MAX) - position.marks(Side.MIN));
  }

  @Property(tries = 100)
  void greedyTakesTheBestImmediateValue(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 64) int cells) {
    Position position = position(seed, cells);
    BareRules bare = BareRules.of(position);
    var choice =
        AdjacencyPlayers.greedy()
            .choose(
                AdjacencyGame.from(position), position, Budget.ofSteps(0), new SeededRandom(seed));
    assertThat(bare.after(choice.move()).lead())
        .isEqualTo(bare.emptyCells().map(i -> bare.after(i).lead()).min().orElseThrow());
  }

  @Property(tries = 100)
  void plansStayValidAndAreScoredByTheirFinalValue(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int length) {
    Position position = position(seed, 20).withMovesLeft(length);
    var planning = new Planning(position, position.empty, length);
    var random = new SeededRandom(seed);
    Plan child = planning.crossover(planning.start(random), planning.start(random), random);
    Plan plan = planning.mutate(child, random);
    Position end = position.copy();
    for (byte cell : plan.cells) {
      Mark.of(cell).apply(end);
    }
    Side mover = position.sideToMove();
    assertThat(planning.evaluator().evaluate(plan))
        .isEqualTo(end.marks(mover) - end.marks(mover.opponent()));
  }
}
