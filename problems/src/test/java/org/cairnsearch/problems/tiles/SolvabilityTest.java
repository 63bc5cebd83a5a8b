package org.cairnsearch.problems.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.SeededRandom;
import org.junit.jupiter.api.Test;

class SolvabilityTest {
  private static Solvability of(String board) {
    return SlidingPuzzle.of(Board.parse(board)).solvability();
  }

  @Test
  void knownBoardsHaveTheirSums() {
    assertThat(of("1 2 3 4 5 14 6 _ 9 7 12 8 13 11 10 15").counts())
        .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 1, 3, 2, 8, 0, 8);
    assertThat(of("1 2 3 4 5 14 6 _ 9 7 12 8 13 11 10 15"))
        .hasToString("solvable, inversion sum 24");
    assertThat(of("1 2 4 7 10 _ 9 3 5 12 6 8 13 14 11 15"))
        .hasToString("solvable, inversion sum 28");
    assertThat(of("6 7 5 3 1 _ 2 4 9 15 11 8 13 10 14 12"))
        .hasToString("solvable, inversion sum 38");
    assertThat(of("2 1 6 5 3 4 8 7 13 9 11 10 14 _ 12 15"))
        .hasToString("unsolvable, inversion sum 15");
    assertThat(of("2 1 3 5 7 4 10 8 9 6 11 12 13 14 _ 15"))
        .hasToString("unsolvable, inversion sum 11");
  }

  @Test
  void agreesWithReachabilityOnEverySmallBoard() {
    for (Goal goal : Goal.values()) {
      for (int[] size : new int[][] {{2, 2}, {2, 3}, {3, 2}, {4, 2}}) {
        var oracle = TrueDistances.of(size[0], size[1], goal);
        Board solved = goal.board(size[0], size[1]);
        for (List<Integer> tiles : Collections2.permutations(Ints.asList(solved.tiles()))) {
          Board board = Board.of(size[0], size[1], Ints.toArray(tiles));
          assertThat(new Solvability(board, solved).isSolvable()).isEqualTo(oracle.reaches(board));
        }
      }
    }
  }

  @Property(tries = 200)
  void scramblingKeepsABoardSolvableAndASwapDoesNot(
      @ForAll @IntRange(min = 2, max = 9) int rows,
      @ForAll @IntRange(min = 2, max = 9) int columns,
      @ForAll Goal goal,
      @ForAll long seed) {
    Board solved = goal.board(rows, columns);
    int[] tiles =
        RandomBoards.scrambled(solved, 100 + (int) (seed & 1), new SeededRandom(seed)).tiles();
    assertThat(SlidingPuzzle.of(Board.of(rows, columns, tiles), goal).solvability().isSolvable())
        .isTrue();
    int one = Ints.indexOf(tiles, 1);
    tiles[Ints.indexOf(tiles, 2)] = 1;
    tiles[one] = 2;
    assertThat(SlidingPuzzle.of(Board.of(rows, columns, tiles), goal).solvability().isSolvable())
        .isFalse();
  }

  @Property(tries = 100)
  void cappedBoardsAreSolvableAndWithinTheCap(
      @ForAll @IntRange(min = 2, max = 6) int rows,
      @ForAll @IntRange(min = 2, max = 6) int columns,
      @ForAll Goal goal,
      @ForAll @IntRange(min = 2, max = 200) int cap,
      @ForAll long seed) {
    Board board =
        RandomBoards.withInversionSumAtMost(goal.board(rows, columns), cap, new SeededRandom(seed));
    Solvability solvability = SlidingPuzzle.of(board, goal).solvability();
    assertThat(solvability.isSolvable()).isTrue();
    assertThat(solvability.inversionSum()).isLessThanOrEqualTo(cap);
  }

  @Test
  void randomBoardsAreUniformAmongTheSolvable() {
    var random = new SeededRandom(1);
    Multiset<Board> drawn = HashMultiset.create();
    for (int i = 0; i < 12_000; i++) {
      drawn.add(RandomBoards.uniform(Goal.BLANK_LAST.board(2, 2), random));
    }
    assertThat(drawn.elementSet())
        .hasSize(12)
        .allMatch(TrueDistances.of(2, 2, Goal.BLANK_LAST)::reaches)
        .allSatisfy(board -> assertThat(drawn.count(board)).isBetween(880, 1120));
  }
}
