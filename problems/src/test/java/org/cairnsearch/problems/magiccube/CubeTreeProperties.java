package org.cairnsearch.problems.magiccube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.problems.magic.Sums;

class CubeTreeProperties {
  private static final CubeTree TREE = CubeTree.create();

  private static int offset(int[] integers, int cell) {
    return IntStream.range(0, integers.length)
        .map(i -> integers[i] * Equations.FACTORS[cell][i])
        .sum();
  }

  /** Returns the numbers that any integers give the cells, in range or not. */
  private static int[] cells(int[] integers) {
    int[] cells = new int[125];
    cells[62] = 63;
    for (int cell = 0; cell < 62; cell++) {
      cells[cell] = 63 + offset(integers, cell);
      cells[Pairing.mate(cell)] = 126 - cells[cell];
    }
    return cells;
  }

  private static int[] anyIntegers(long seed) {
    return new SeededRandom(seed).ints(Equations.LEVELS, -99, 99).toArray();
  }

  @Property(tries = 20)
  void anyIntegersMeetEveryLineButTheOuterDiagonals(@ForAll long seed) {
    int[] cells = cells(anyIntegers(seed));
    List<Integer> middlesOfWrongLines =
        Sums.lines(5, 3).stream()
            .filter(line -> Arrays.stream(line).map(cell -> cells[cell]).sum() != 315)
            .map(line -> line[2])
            .toList();
    assertThat(middlesOfWrongLines).hasSizeLessThanOrEqualTo(4).isSubsetOf(12, 112);
  }

  @Property(tries = 20)
  void oneIntegerSetsTheParityOfTheOffsets(@ForAll long seed) {
    int[] integers = anyIntegers(seed);
    int sum = IntStream.range(0, 62).map(cell -> offset(integers, cell)).sum();
    assertThat(sum & 1).isEqualTo(integers[Equations.ODD_LEVEL] & 1);
  }

  @Property(tries = 20)
  void theCrossingThatTheDiagonalsNeedIsKnownAtItsLevel(@ForAll long seed) {
    int[] integers = anyIntegers(seed);
    int errors =
        IntStream.of(0, 6, 12, 18, 24, 4, 8, 12, 16, 20).map(c -> offset(integers, c)).sum();
    int[] decided = Arrays.copyOf(integers, Equations.CROSSING_LEVEL + 1);
    assertThat(Equations.dot(decided, Equations.tripleCrossing()))
        .isEqualTo(3 * offset(integers, 12) - errors);
  }

  @Property(tries = 3)
  void onTheWayToALeafTheMovesAreThoseThatTryingEveryIntegerFinds(@ForAll long seed) {
    PartialCube leaf =
        CubeTree.solver().on(TREE).seed(seed).run(Budget.ofSteps(100_000_000).withTarget(4)).best();
    assertThat(TREE.isComplete(leaf)).isTrue();
    assertThat(leaf.toCube().cells()).isEqualTo(cells(leaf.integers));
    assertThat(leaf.radii[Equations.LEVELS]).isCloseTo(0, within(1e-4));
    PartialCube node = TREE.start();
    while (!TREE.isComplete(node)) {
      assertThat(Sums.wrongLines(node.toCube().cells(), 3))
          .isLessThanOrEqualTo(Equations.OPEN_LINES[node.level]);
      List<Settle> moves = TREE.moves(node);
      assertThat(moves.stream().map(move -> move.integer)).isEqualTo(tryEveryInteger(node));
      int next = leaf.integers[node.level];
      moves.stream().filter(move -> move.integer == next).findAny().orElseThrow().apply(node);
    }
  }

  private static List<Integer> tryEveryInteger(PartialCube node) {
    int level = node.level;
    int[] settled =
        Arrays.stream(Equations.SETTLED, 0, level + 1).flatMapToInt(Arrays::stream).toArray();
    int[] integers = Arrays.copyOf(node.integers, level + 1);
    List<Integer> found = new ArrayList<>();
    for (integers[level] = -1500; integers[level] <= 1500; integers[level]++) {
      if (Math.abs(offset(integers, Equations.SETTLED[level][0])) > 62) {
        continue;
      }
      int[] sizes = Arrays.stream(settled).map(cell -> Math.abs(offset(integers, cell))).toArray();
      int squares = Promise.ALL_SQUARES - Arrays.stream(sizes).map(size -> size * size).sum();
      double length =
          IntStream.rangeClosed(0, level)
              .mapToDouble(i -> Promise.AXES[level][i] * integers[i])
              .sum();
      if (Arrays.stream(sizes).filter(s -> s >= 1 && s <= 62).distinct().count() == sizes.length
          && (level != Equations.ODD_LEVEL || integers[level] % 2 != 0)
          && squares <= Promise.mostSquares(level)
          && node.radii[level] - length * length > Promise.leastShare(level) * squares - 0.001) {
        found.add(integers[level]);
      }
    }
    return found;
  }

  @Example
  void theMagicOnlyTreeKeepsJustTheNodesThatHaveTheCrossingUnused() {
    List<Boolean> kept = new ArrayList<>();
    var random = new SeededRandom(1);
    while (kept.size() < 2000) {
      compareBelow(TREE.start(), random, kept);
    }
    assertThat(kept).contains(true, false);
  }

  /** Takes one random way through the inner cube, and then every way while it wants more nodes. */
  private static void compareBelow(PartialCube node, SeededRandom random, List<Boolean> kept) {
    List<Settle> moves = TREE.moves(node);
    if (node.level < 7 && !moves.isEmpty()) {
      moves = List.of(moves.get(random.nextInt(moves.size())));
    }
    List<Settle> magicOnly = CubeTree.MAGIC_ONLY.moves(node);
    for (Settle move : moves) {
      move.apply(node);
      if (node.level <= Equations.CROSSING_LEVEL) {
        assertThat(magicOnly.contains(move)).isTrue();
        compareBelow(node, random, kept);
      } else {
        int triple = Math.abs(Equations.dot(node.integers, Equations.tripleCrossing()));
        kept.add(magicOnly.contains(move));
        assertThat(magicOnly.contains(move))
            .isEqualTo(
                IntStream.rangeClosed(1, 62)
                    .anyMatch(v -> 3 * v == triple && (node.unused >> v) % 2 == 1));
      }
      move.undo(node);
    }
  }
}
