package org.cairnsearch.examples.qap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.problems.text.Text;

class QuadraticAssignmentProperties {
  /** Matrices that are not symmetric, with diagonals and negative entries. */
  private static final class Instance {
    private final int size;
    private final int[] numbers;
    final QuadraticAssignment problem;

    Instance(int size, long seed) {
      var random = new SeededRandom(seed);
      this.size = size;
      this.numbers = IntStream.range(0, 2 * size * size).map(i -> random.nextInt(-9, 50)).toArray();
      Text text = Text.of(size + "\n" + Ints.join(" ", numbers), "random");
      this.problem = new QuadraticAssignment(Matrices.read(text));
    }

    List<Integer> sites() {
      return IntStream.range(0, size).boxed().toList();
    }

    double cost(int[] sites) {
      return IntStream.range(0, size * size)
          .map(k -> numbers[k] * numbers[(size + sites[k / size]) * size + sites[k % size]])
          .sum();
    }
  }

  @Property(tries = 40)
  void theDefaultSolverFindsTheCheapestLayout(
      @ForAll @IntRange(min = 1, max = 6) int size, @ForAll long seed) {
    Instance instance = new Instance(size, seed);
    double cheapest =
        Collections2.permutations(instance.sites()).stream()
            .mapToDouble(sites -> instance.cost(Ints.toArray(sites)))
            .min()
            .orElseThrow();
    var search = instance.problem.suitableSolver().on(instance.problem).seed(seed);
    var result = search.run(Budget.ofSteps(20_000));
    assertThat(result.cost()).isEqualTo(instance.cost(result.best().sites())).isEqualTo(cheapest);
  }

  @Property(tries = 50)
  void pricesStayRightThroughMovesUndoingAndCopies(
      @ForAll @IntRange(min = 2, max = 12) int size, @ForAll long seed) {
    Instance instance = new Instance(size, seed);
    var random = new SeededRandom(seed);
    Layout layout = instance.problem.start(random);
    for (int i = 0; i < 50; i++) {
      Layout before = layout.copy();
      Exchange move = instance.problem.randomMove(layout, random);
      double foretold =
          instance.problem.evaluator().evaluateAfter(layout, move, instance.cost(layout.sites()));
      assertThat(instance.cost(move.apply(layout).sites())).isEqualTo(foretold);
      if (random.nextInt(3) == 0) {
        move.undo(layout);
        assertThat(layout).isEqualTo(before).hasSameHashCodeAs(before);
        layout = random.nextInt(4) == 0 ? before : layout;
      }
    }
  }

  @Property(tries = 50)
  void aChildHasEachSiteFromAParent(
      @ForAll @IntRange(min = 1, max = 20) int size, @ForAll long seed) {
    Instance instance = new Instance(size, seed);
    var random = new SeededRandom(seed);
    Layout first = instance.problem.start(random);
    Layout second = instance.problem.start(random);
    int[] child = instance.problem.crossover(first, second, random).sites();
    assertThat(Ints.asList(child)).containsExactlyInAnyOrderElementsOf(instance.sites());
    assertThat(instance.sites())
        .allMatch(i -> child[i] == first.sites[i] || child[i] == second.sites[i]);
  }

  @Property(tries = 6)
  void theDefaultSolverOfAnySizeSpendsItsBudgetOnACheaperLayout(
      @ForAll @IntRange(min = 39, max = 110) int size, @ForAll long seed) {
    Instance instance = new Instance(size, seed);
    Layout start = instance.problem.start(new SeededRandom(seed));
    var search = instance.problem.suitableSolver().on(instance.problem).from(start).seed(seed);
    var result = search.run(Budget.ofSteps(10_000));
    assertThat(result.steps()).isBetween(9_900L, 10_000L);
    assertThat(result.cost())
        .isEqualTo(instance.cost(result.best().sites()))
        .isLessThan(instance.cost(start.sites()));
  }
}
