package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.game.Choice;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Assignments;
import org.cairnsearch.model.Decisions;
import org.cairnsearch.model.Games;
import org.cairnsearch.model.Landscape;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Play;
import org.cairnsearch.model.Routes;
import org.cairnsearch.model.Step;
import org.cairnsearch.model.Subsets;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.IdaStar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips that are easy to make, none of which may give a wrong answer in silence. */
class NewcomersMistakesTest {
  private static final StateCodec<String> TEXT =
      new StateCodec<>() {
        @Override
        public void write(String text, DataOutput out) throws IOException {
          out.writeUTF(text);
        }

        @Override
        public String read(DataInput in) throws IOException {
          return in.readUTF();
        }
      };

  @SuppressWarnings("ArrayRecordComponent")
  record Boxed(int[] cells, int at) {}

  @Test
  void aRecordThatHoldsItsOwnArrayIsRefused() {
    var problem =
        Routes.from(new Boxed(new int[1], 0))
            .neighbors(b -> b.at < 5 ? List.of(new Boxed(new int[1], b.at + 1)) : List.of())
            .to(new Boxed(new int[1], 3));
    assertThatThrownBy(() -> AStar.create().solve(problem)).hasMessageContaining("no array");
  }

  @Test
  void aRecordThatSharesOneArrayIsFine() {
    int[] walls = new int[1];
    var problem =
        Routes.from(new Boxed(walls, 0))
            .neighbors(b -> List.of(new Boxed(walls, b.at + 1)))
            .to(new Boxed(walls, 3));
    assertThat(AStar.create().solve(problem).cost()).isEqualTo(3);
  }

  @Test
  void aLambdaThatChangesItsArgumentIsNamed() {
    List<Runnable> searches =
        List.of(
            () ->
                AStar.create()
                    .solve(Routes.from(list()).neighbors(l -> List.of(grow(l))).to(List.of(7))),
            () ->
                BranchAndBound.depthFirst()
                    .solve(
                        Decisions.from(list())
                            .choices(l -> List.of(grow(l)))
                            .until(l -> l.size() > 3)
                            .any()),
            () ->
                SimulatedAnnealing.create()
                    .solve(Landscape.from(list()).tweak((l, r) -> grow(l)).minimize(l -> 0)),
            () ->
                GameEngine.create()
                    .solve(
                        Games.from(list())
                            .players(0, 1, l -> l.size() % 2)
                            .moves(l -> List.of(1), (l, action) -> grow(l))
                            .wonWhen((l, player) -> l.size() > 3)));
    for (Runnable search : searches) {
      assertThatThrownBy(search::run).hasMessageContaining("changed its argument");
    }
  }

  @Test
  void constraintsAreHardRulesByDefault() {
    // Three places in a row must differ from their neighbours, with the lowest sum.
    var problem =
        new ConstraintProblem<String, Step<String>>() {
          @Override
          public String start(RandomGenerator random) {
            return "000";
          }

          @Override
          public List<Step<String>> moves(String bits) {
            return IntStream.range(0, 3)
                .mapToObj(
                    i -> bits.substring(0, i) + (char) (bits.charAt(i) ^ 1) + bits.substring(i + 1))
                .map(next -> new Step<>(bits, next))
                .toList();
          }

          @Override
          public Evaluator<String, Step<String>> evaluator() {
            return bits -> bits.chars().map(c -> c - '0').sum();
          }

          @Override
          public int constraintCount() {
            return 2;
          }

          @Override
          public double violation(String bits, int i) {
            return bits.charAt(i) == bits.charAt(i + 1) ? 1 : 0;
          }
        };
    assertThat(Breakout.create().solve(problem).best()).isEqualTo("010");
    assertThat(SimulatedAnnealing.create().on(problem).seed(1).run(Budget.ofSteps(500)).best())
        .isEqualTo("010");
    var unsolved = Breakout.create().solve(problem, Budget.ofSteps(0));
    assertThat(unsolved.status()).isEqualTo(Status.UNKNOWN);
    assertThat(unsolved.violation()).isEqualTo(2);
  }

  @Test
  void aSolutionIsRefusedAsTheRootOfATree() {
    assertThatThrownBy(() -> BranchAndBound.depthFirst().on(bits(-1)).from("0".repeat(40)).run())
        .hasMessageContaining("on(problem, incumbent)");
  }

  @Test
  void aResumedSearchKeepsABetterIncumbent(@TempDir Path folder) {
    Path file = folder.resolve("saved");
    var solver = BranchAndBound.depthFirst();
    var problem = bits(-1);
    assertThat(solver.on(problem).checkpoint(file, TEXT).run(Budget.ofSteps(500)).cost())
        .isGreaterThan(20);
    var resumed = solver.on(problem, "1".repeat(40)).checkpoint(file, TEXT);
    assertThat(resumed.run(Budget.ofSteps(600)).cost()).isZero();
  }

  @Test
  void aCheckpointNoticesAChangeToAnyOneWeight(@TempDir Path folder) {
    Path file = folder.resolve("saved");
    var solver = BranchAndBound.depthFirst();
    // A budget without a time, and a clock that stands still, leave room for every probe.
    solver.on(bits(-1)).checkpoint(file, TEXT).ticker(new FakeTime()).run(Budget.ofSteps(100));
    for (int changed = 0; changed < 40; changed++) {
      var other = solver.on(bits(changed)).checkpoint(file, TEXT);
      assertThatThrownBy(() -> other.run(Budget.ofSteps(100)))
          .hasMessageContaining("another problem");
    }
  }

  @Test
  void aWrongUndoProvesNothing() {
    class Counter implements State<Counter> {
      int value;

      @Override
      public Counter copy() {
        Counter copy = new Counter();
        copy.value = value;
        return copy;
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof Counter that && value == that.value;
      }

      @Override
      public int hashCode() {
        return value;
      }
    }
    record Add(int amount) implements Move<Counter> {
      @Override
      public Counter apply(Counter counter) {
        counter.value += amount;
        return counter;
      }

      @Override
      public void undo(Counter counter) {}
    }
    var problem =
        new PathProblem<Counter, Add>() {
          @Override
          public Counter start() {
            return new Counter();
          }

          @Override
          public List<Add> moves(Counter counter) {
            return counter.value == 0 ? List.of(new Add(5), new Add(1)) : List.of();
          }

          @Override
          public boolean isGoal(Counter counter) {
            return counter.value == 1;
          }
        };
    for (PathSolver solver : List.of(AStar.create(), IdaStar.create())) {
      assertThat(solver.solve(problem).status()).isEqualTo(Status.UNKNOWN);
    }
  }

  @Test
  void aStartIsMadeOfTheUsersOwnItems() {
    assertThat(Subsets.of(List.of(3, 1, 2, 3)).stateOf(List.of(3, 2, 3))).containsExactly(3, 2, 3);
    assertThat(Permutations.of(List.of("a", "b", "a")).stateOf(List.of("b", "a", "a")))
        .containsExactly("b", "a", "a");
    var colors = Assignments.of(List.of("x", "y"), List.of(7, 8));
    assertThat(colors.stateOf(Map.of("y", 7, "x", 8))).isEqualTo(Map.of("y", 7, "x", 8));

    assertThatThrownBy(() -> Subsets.of(List.of(3)).stateOf(List.of(3, 3)))
        .hasMessageContaining("chosen has 3");
    assertThatThrownBy(() -> Permutations.of(3).stateOf(List.of(0, 1))).hasMessageContaining("3");
    assertThatThrownBy(() -> colors.stateOf(Map.of("x", 8))).hasMessageContaining("y");
    assertThatThrownBy(() -> colors.stateOf(Map.of("x", 8, "y", 9))).hasMessageContaining("9");
  }

  @Test
  void aStartFromAnotherSpaceIsRefused() {
    var solver = SimulatedAnnealing.create();
    List<Runnable> mixed =
        List.of(
            () ->
                solver
                    .on(Subsets.ofBits(9).minimize(s -> 0))
                    .from(Subsets.ofBits(4).stateOf(Set.of())),
            () ->
                solver
                    .on(Permutations.of(2).minimize(s -> 0))
                    .from(Permutations.of(List.of(5, 6)).stateOfIndexes(0, 1)),
            () ->
                solver
                    .on(Assignments.of(1, 2).minimize(s -> 0))
                    .from(Assignments.of(1, 3).stateOfIndexes(2)));
    for (Runnable search : mixed) {
      assertThatThrownBy(search::run).hasMessageContaining("other items");
    }
    var alike = Subsets.ofBits(4).stateOf(Set.of(2));
    var search = solver.on(Subsets.ofBits(4).minimize(s -> 0)).from(alike);
    assertThat(search.run(Budget.ofSteps(0)).best()).containsExactly(2);
  }

  @Test
  void aMatchShowsFaultsAndRepeatedGames() {
    var game =
        Games.from(3)
            .players(1, 0, left -> left % 2)
            .moves(left -> left > 0 ? List.of(1) : List.of(), (left, take) -> left - take)
            .wonWhen((left, player) -> left == 0 && player == 1);
    Player<Integer, Play<Integer, Integer>> broken =
        (rules, position, budget, random) -> Choice.of(rules.moves(position).get(9));
    var referee = Referee.of(Budget.ofSteps(10)).withOpeningMoves(0);
    var match = referee.match(game, broken, Player.random(), 4, 1);
    assertThat(match.faults()).isEqualTo(2 + 1 + 2 + 1);
    assertThat(match.distinctGames()).isEqualTo(2);
    assertThat(match.toString()).endsWith("only 2 distinct games, 6 faults");
  }

  /** Forty choices, of which each zero costs 1, or 2 in the changed place. */
  private static Decisions<String> bits(int changed) {
    return Decisions.from("")
        .choices(s -> List.of(s + "0", s + "1"))
        .until(s -> s.length() == 40)
        .minimize(
            s ->
                IntStream.range(0, 40)
                    .map(i -> s.charAt(i) == '1' ? 0 : i == changed ? 2 : 1)
                    .sum());
  }

  private static List<Integer> list() {
    return new ArrayList<>();
  }

  private static List<Integer> grow(List<Integer> list) {
    list.add(1);
    return list;
  }

  private static final class FakeTime extends com.google.common.base.Ticker {
    @Override
    public long read() {
      return 0;
    }
  }
}
