package org.cairnsearch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.State;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;

class SearchSpaceProperties {
  /** Checks what all spaces share, and returns the states that one move leads to. */
  private static <S extends State<S>, M extends Move<S>> List<S> check(
      SearchSpace<S, M> space, S state, RandomGenerator random) throws IOException {
    var problem = space.minimize(any -> 0);
    S before = state.copy();
    List<M> moves = List.copyOf(problem.moves(state));
    List<S> reached = new ArrayList<>();
    for (M move : moves) {
      reached.add(move.apply(state).copy());
      move.undo(state);
      assertThat(state).isEqualTo(before).hasSameHashCodeAs(before);
    }
    assertThat(moves).doesNotHaveDuplicates();
    assertThat(reached).doesNotContain(before);
    Set<M> drawn = new HashSet<>();
    for (int i = 0; i < 60 * moves.size(); i++) {
      drawn.add(problem.randomMove(state, random));
    }
    assertThat(drawn).isEqualTo(new HashSet<>(moves));
    assertThat(problem.randomMove(state, random) == null).isEqualTo(moves.isEmpty());
    var bytes = new ByteArrayOutputStream();
    var codec = problem.codec().orElseThrow();
    codec.write(state, new DataOutputStream(bytes));
    assertThat(codec.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))))
        .isEqualTo(state);
    return reached;
  }

  @Property(tries = 40)
  void permutationMovesMatchListOperations(@ForAll @IntRange(max = 7) int size, @ForAll long seed)
      throws IOException {
    var random = new SeededRandom(seed);
    var space = Permutations.of(size);
    var state = space.randomState(random);
    List<List<Integer>> swapped = new ArrayList<>();
    List<List<Integer>> inserted = new ArrayList<>();
    List<List<Integer>> reversed = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        int low = i;
        int high = j;
        swapped.add(changed(state, list -> Collections.swap(list, low, high)));
        inserted.add(changed(state, list -> list.add(low, list.remove(high))));
        inserted.add(changed(state, list -> list.add(high, list.remove(low))));
        reversed.add(changed(state, list -> Collections.reverse(list.subList(low, high + 1))));
      }
    }
    assertThat(Set.<Object>copyOf(check(space.swapsOnly(), state, random)))
        .isEqualTo(Set.copyOf(swapped));
    assertThat(Set.<Object>copyOf(check(space.insertionsOnly(), state, random)))
        .isEqualTo(Set.copyOf(inserted));
    assertThat(Set.<Object>copyOf(check(space.reversalsOnly(), state, random)))
        .isEqualTo(Set.copyOf(reversed));
    assertThat(check(space, state, random)).hasSize(2 * size * (size - 1));
  }

  private static List<Integer> changed(List<Integer> list, Consumer<List<Integer>> change) {
    List<Integer> copy = new ArrayList<>(list);
    change.accept(copy);
    return copy;
  }

  @Property(tries = 60)
  void subsetsFlipOneOrTradeTwo(@ForAll @IntRange(max = 7) int size, @ForAll long seed)
      throws IOException {
    var random = new SeededRandom(seed);
    var space = Subsets.ofBits(size);
    var state = space.randomState(random);
    int chosen = state.size();
    assertThat(state)
        .containsExactlyElementsOf(IntStream.range(0, size).filter(state::has).boxed().toList());
    assertThat(check(space.flipsOnly(), state, random))
        .hasSize(size)
        .allMatch(next -> Math.abs(next.size() - chosen) == 1);
    assertThat(check(space.withMoveWeights(0, 1), state, random))
        .hasSize(chosen * (size - chosen))
        .allMatch(next -> next.size() == chosen);
    check(space, state, random);
  }

  @Property(tries = 60)
  void assignmentsChangeOneOrSwapTwo(
      @ForAll @IntRange(max = 6) int keys,
      @ForAll @IntRange(min = 1, max = 4) int values,
      @ForAll long seed)
      throws IOException {
    var random = new SeededRandom(seed);
    var space = Assignments.of(keys, values);
    var state = space.randomState(random);
    Map<Integer, Integer> plain = new HashMap<>();
    state.forEach(plain::put);
    assertThat(state).isEqualTo(plain).hasSameHashCodeAs(plain);
    int unlike =
        state.values().stream()
            .mapToInt(v -> keys - Collections.frequency(state.values(), v))
            .sum();
    assertThat(check(space.changesOnly(), state, random)).hasSize(keys * (values - 1));
    assertThat(check(space, state, random)).hasSize(keys * (values - 1) + unlike / 2);
  }

  @Property(tries = 200)
  void childrenArePermutationsAndParentsStayAsTheyWere(
      @ForAll @IntRange(max = 12) int size, @ForAll long seed) {
    var random = new SeededRandom(seed);
    var first = Permutations.of(size).randomState(random);
    var second = Permutations.of(size).randomState(random);
    var parents = List.of(first.copy(), second.copy());
    for (var crossover :
        List.<Crossover<Permutation<Integer>>>of(
            Permutations::orderCrossover, Permutations::partiallyMappedCrossover)) {
      var child = crossover.cross(first, second, random);
      assertThat(child).containsExactlyInAnyOrderElementsOf(first);
      assertThat(crossover.cross(first, first, random)).isEqualTo(first).isNotSameAs(first);
      assertThat(Permutations.scramble(child, random)).containsExactlyInAnyOrderElementsOf(first);
      assertThat(List.of(first, second)).isEqualTo(parents);
    }
  }

  @Property(tries = 50)
  void childrenTakeEachPlaceFromAParent(
      @ForAll @IntRange(min = 40, max = 200) int size, @ForAll long seed) {
    var random = new SeededRandom(seed);
    var none = Subsets.ofBits(size).stateOfIndexes();
    var all = Subsets.ofBits(size).stateOfIndexes(IntStream.range(0, size).toArray());
    var head = Subsets.onePointCrossover(all, none, random);
    assertThat(head).hasSizeBetween(1, size - 1).allMatch(index -> index < head.size());
    assertThat(Subsets.uniformCrossover(all, none, random)).hasSizeBetween(size / 8, size * 7 / 8);
    assertThat(Subsets.flipEach(none.copy(), random)).hasSizeLessThan(10);
    var space = Assignments.of(size, 5);
    var first = space.randomState(random);
    var second = space.randomState(random);
    for (var child :
        List.of(
            Assignments.uniformCrossover(first, second, random),
            Assignments.onePointCrossover(first, second, random))) {
      child.forEach((key, value) -> assertThat(value).isIn(first.get(key), second.get(key)));
      assertThat(Assignments.changeEach(child, random).values()).allMatch(v -> v >= 0 && v < 5);
    }
  }

  @Example
  void aHugeNeighborhoodIsSampled() {
    var random = new SeededRandom(1);
    var problem = Permutations.of(100_000).minimize(order -> order.get(0));
    var state = problem.start(random);
    var candidates = problem.candidateMoves(state, random);
    assertThat(candidates.size()).isEqualTo(1 << 20);
    assertThat(candidates.get(5)).isEqualTo(candidates.get(5)).isNotEqualTo(candidates.get(6));
    assertThatThrownBy(() -> problem.moves(state)).hasMessageContaining("19999800000 moves");
  }

  @Example
  void hardRulesAddUpAndNoneMayBeNegative() {
    var state = Subsets.ofBits(3).stateOfIndexes(0, 2);
    var problem = Subsets.ofBits(3).minimize(bits -> 0).subjectTo(Subset::size);
    assertThat(problem.subjectTo(bits -> 5).hardRules().orElseThrow().evaluate(state)).isEqualTo(7);
    assertThatThrownBy(
            () -> problem.subjectTo(bits -> -2).hardRules().orElseThrow().evaluate(state))
        .hasMessageContaining("-2.0");
  }

  @Example
  void aLandscapeOfTweaksServesSolversThatDrawAndThatCompare() {
    var problem =
        Landscape.from(0.0)
            .tweak((x, random) -> x + random.nextGaussian())
            .maximize(x -> -Math.pow(x - 30, 2));
    for (var solver :
        List.of(SimulatedAnnealing.create(), HillClimbing.steepest(), TabuSearch.create())) {
      assertThat(solver.on(problem).seed(1).run(Budget.ofSteps(20_000)).best())
          .isCloseTo(30, within(0.05));
    }
  }

  @Example
  void badInputIsNamed() {
    Map<String, Runnable> cases =
        Map.of(
            "order has 1 twice", () -> Permutations.of(3).stateOfIndexes(1, 1, 0),
            "order has 2 numbers; give 3", () -> Permutations.of(3).stateOfIndexes(1, 0),
            "size is 2000000000", () -> Permutations.of(2_000_000_000),
            "items holds null", () -> Permutations.of(Arrays.asList("a", null)),
            "every move has the weight 0", () -> Subsets.ofBits(3).withMoveWeights(0, 0),
            "chosen[0] is 3", () -> Subsets.ofBits(3).stateOfIndexes(3),
            "keys has a twice", () -> Assignments.of(List.of("a", "a"), List.of(1)),
            "values is empty", () -> Assignments.of(2, 0),
            "start is an array", () -> Landscape.from(new int[1]));
    cases.forEach(
        (words, call) ->
            assertThatThrownBy(call::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words));
  }
}
