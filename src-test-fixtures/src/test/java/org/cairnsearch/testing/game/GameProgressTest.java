package org.cairnsearch.testing.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.Trace;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.MonteCarloTreeSearch;
import org.cairnsearch.game.Player;
import org.cairnsearch.model.Step;
import org.junit.jupiter.api.Test;

/** What a game search tells while it runs, and what it does with a game's hooks. */
class GameProgressTest {
  private static final Budget AMPLE = Budget.ofSteps(1_000_000);

  /** The sides add a digit in turn. MAX wants a large sum, which never leaves -99 to 99. */
  private static class Digits implements Game<String, Step<String>> {
    @Override
    public String start() {
      return "";
    }

    @Override
    public Side sideToMove(String digits) {
      return digits.length() % 2 == 0 ? Side.MAX : Side.MIN;
    }

    @Override
    public boolean isOver(String digits) {
      return digits.length() == 12;
    }

    @Override
    public List<Step<String>> moves(String digits) {
      return Stream.of("1", "2", "3").map(digit -> new Step<>(digits, digits + digit)).toList();
    }

    @Override
    public Evaluator<String, Step<String>> evaluator() {
      return digits -> digits.chars().map(c -> c - '0').sum();
    }

    @Override
    public double upperBound(String digits) {
      return 99;
    }

    @Override
    public String copy(String digits) {
      return digits;
    }
  }

  @Test
  void eachIterationIsAnnouncedAndAnUnfinishedSearchHasTheGamesBound() {
    List<Double> heard = new ArrayList<>();
    var search = GameEngine.create().withDepth(5).on(new Digits());
    var result = search.traced().onImprovement(now -> heard.add(now.cost())).run(AMPLE);
    assertThat(heard).containsSubsequence(3.0, 4.0, 7.0, 8.0);
    assertThat(result.trace().series("depth")).map(Trace.Point::value).startsWith(1.0, 2.0, 3.0);
    assertThat(search.run(Budget.ofSteps(20)).bound()).isEqualTo(99);
  }

  @Test
  void monteCarloAnnouncesItsFavouriteAsItGoes() {
    List<Long> heard = new ArrayList<>();
    var search = MonteCarloTreeSearch.create().on(new Digits()).seed(1);
    var result = search.onImprovement(now -> heard.add(now.steps())).run(Budget.ofSteps(5000));
    assertThat(result.best()).isEqualTo("3");
    assertThat(heard).hasSizeLessThan(12).first().isEqualTo(13L);
  }

  @Test
  void theMoveOfHighestPriorityIsPlayedIfNoneCouldBeSearched() {
    var game =
        new Digits() {
          @Override
          public double priority(String digits, Step<String> move) {
            return move.to().endsWith("2") ? 1 : 0;
          }
        };
    assertThat(GameEngine.create().solve(game, Budget.ofSteps(0)).best()).isEqualTo("2");
  }

  @Test
  void aSideMayDeclineTheForcingMovesPastTheDepth() {
    var game =
        new Digits() {
          @Override
          public List<Step<String>> forcingMoves(String digits) {
            return digits.length() < 3 ? moves(digits) : List.of();
          }
        };
    // Another digit would only hurt MIN, but it helps MAX.
    assertThat(GameEngine.create().withDepth(1).solve(game, AMPLE).value()).isEqualTo(3);
    assertThat(GameEngine.create().withDepth(2).solve(game, AMPLE).value()).isEqualTo(7);
  }

  @Test
  void minMayDeclineOrTakeAForcingMoveByItsOwnInterest() {
    for (int sign : new int[] {1, -1}) {
      var game =
          new Digits() {
            @Override
            public List<Step<String>> forcingMoves(String digits) {
              return digits.length() == 1 ? moves(digits) : List.of();
            }

            @Override
            public Evaluator<String, Step<String>> evaluator() {
              var sum = super.evaluator();
              return digits -> sign * sum.evaluate(digits);
            }
          };
      // With negative digits MAX plays the 1, and MIN gladly adds the 3.
      assertThat(GameEngine.create().withDepth(1).solve(game, AMPLE).value())
          .isEqualTo(sign > 0 ? 3 : -4);
    }
  }

  @Test
  void aMoveThatIsNotTakenBackIsNamedAsTheCause() {
    record Add(int number) implements Move<List<Integer>> {
      @Override
      public List<Integer> apply(List<Integer> played) {
        played.add(number);
        return played;
      }

      @Override
      public void undo(List<Integer> played) {}
    }
    var game =
        new Game<List<Integer>, Add>() {
          @Override
          public List<Integer> start() {
            return new ArrayList<>();
          }

          @Override
          public Side sideToMove(List<Integer> played) {
            return Side.MAX;
          }

          @Override
          public boolean isOver(List<Integer> played) {
            return !played.isEmpty();
          }

          @Override
          public List<Add> moves(List<Integer> played) {
            return List.of(new Add(1), new Add(2));
          }

          @Override
          public Evaluator<List<Integer>, Add> evaluator() {
            return List::size;
          }

          @Override
          public List<Integer> copy(List<Integer> played) {
            return new ArrayList<>(played);
          }
        };
    assertThatThrownBy(() -> AlphaBeta.create().solve(game))
        .hasMessageContaining("undo reverses its apply");
  }

  @Test
  void aDepthOutOfRangeIsRefused() {
    assertThatThrownBy(() -> AlphaBeta.create().withDepth(0)).hasMessageContaining("depth is 0");
    assertThatThrownBy(() -> GameEngine.create().withDepth(Integer.MAX_VALUE))
        .hasMessageContaining("give 1 to");
  }

  @Test
  void aPlayerRemembersItsTableUntilANewGame() {
    var game = new Digits();
    Player<String, Step<String>> player = Player.of(GameEngine.create().withDepth(6));
    Function<Player<String, Step<String>>, Long> steps =
        asked -> asked.choose(game, "", AMPLE, new SeededRandom(1)).search().orElseThrow().steps();
    long first = steps.apply(player);
    assertThat(steps.apply(player)).isLessThan(first);
    assertThat(steps.apply(player.forNewGame())).isEqualTo(first);
  }

  @Test
  void aWrongIncrementalValueIsCaughtButRoundingIsNot() {
    assertThat(AlphaBeta.create().withDepth(3).solve(offBy(5e-7)).best()).isEqualTo("3");
    assertThatThrownBy(() -> AlphaBeta.create().withDepth(4).solve(offBy(1e-3)))
        .hasMessageContaining("Check the game's evaluateAfter");
  }

  private static Digits offBy(double error) {
    var right = new Digits().evaluator();
    return new Digits() {
      @Override
      public boolean lengthMatters() {
        return false;
      }

      @Override
      public Evaluator<String, Step<String>> evaluator() {
        return new Evaluator<>() {
          @Override
          public double evaluate(String digits) {
            return right.evaluate(digits);
          }

          @Override
          public double evaluateAfter(String digits, Step<String> move, double current) {
            return right.evaluate(move.to()) + error;
          }
        };
      }
    };
  }
}
