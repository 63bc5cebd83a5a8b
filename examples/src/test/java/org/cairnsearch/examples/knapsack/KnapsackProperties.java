package org.cairnsearch.examples.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.bound.BranchAndBound;

class KnapsackProperties {
  /** Draws from the usual families, with items that are free, worthless or too heavy among them. */
  private static List<Item> items(RandomGenerator random, int size, long range) {
    int kind = random.nextInt(6);
    List<Item> items = new ArrayList<>();
    for (int number = 1; number <= size; number++) {
      long base = random.nextLong(range + 1);
      long bonus = 1 + range / 10;
      items.add(
          switch (kind) {
            case 0 -> new Item(number, random.nextLong(range + 1), base);
            case 1 -> new Item(number, base + bonus, base);
            case 2 -> new Item(number, base, base + bonus);
            case 3 ->
                new Item(number, base + random.nextLong(bonus), base + random.nextLong(2 * bonus));
            case 4 -> new Item(number, base, base);
            default -> new Item(number, random.nextInt(3), 2 * base);
          });
    }
    return items;
  }

  private static long capacity(RandomGenerator random, List<Item> items) {
    return random.nextLong(items.stream().mapToLong(Item::weight).sum() * 11 / 10 + 1);
  }

  private static void assertSolved(List<Item> items, long capacity, long optimum) {
    Knapsack knapsack = new Knapsack(items, capacity);
    for (var solver : List.of(BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      for (var search : List.of(solver.on(knapsack), solver.on(knapsack, knapsack.goodLoad()))) {
        Result<Load> result = search.run();
        List<Item> taken =
            Arrays.stream(knapsack.items(result.best())).mapToObj(i -> items.get(i - 1)).toList();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(taken).doesNotHaveDuplicates();
        assertThat(taken.stream().mapToLong(Item::value).sum())
            .isEqualTo(optimum)
            .isEqualTo((long) result.cost());
        assertThat(taken.stream().mapToLong(Item::weight).sum()).isLessThanOrEqualTo(capacity);
        assertThat((long) search.run(Budget.ofSteps(5)).bound()).isGreaterThanOrEqualTo(optimum);
      }
    }
  }

  @Property(tries = 600)
  void theOptimumIsThatOfDynamicProgramming(@ForAll long seed) {
    RandomGenerator random = new SeededRandom(seed);
    List<Item> items = items(random, random.nextInt(30), 1 + random.nextInt(80));
    int capacity = (int) capacity(random, items);
    long[] best = new long[capacity + 1];
    for (Item item : items) {
      for (int room = capacity; room >= item.weight(); room--) {
        best[room] = Math.max(best[room], best[room - (int) item.weight()] + item.value());
      }
    }
    assertSolved(items, capacity, best[capacity]);
  }

  /** The items differ only in their last digits, where a rounded bound would go wrong. */
  @Property(tries = 300)
  void hugeNumbersAreExact(@ForAll long seed, @ForAll boolean alike) {
    RandomGenerator random = new SeededRandom(seed);
    long offset = alike ? 1L << 49 : 0;
    List<Item> items =
        items(random, random.nextInt(10), alike ? 20 : 1L << 48).stream()
            .map(item -> new Item(item.number(), item.value() + offset, item.weight() + offset))
            .toList();
    long capacity =
        items.stream().filter(item -> random.nextBoolean()).mapToLong(Item::weight).sum();
    long optimum = 0;
    for (int subset = 0; subset < 1 << items.size(); subset++) {
      long value = 0;
      long weight = 0;
      for (int i = 0; i < items.size(); i++) {
        value += ((subset >> i) & 1) * items.get(i).value();
        weight += ((subset >> i) & 1) * items.get(i).weight();
      }
      optimum = weight <= capacity ? Math.max(optimum, value) : optimum;
    }
    assertSolved(items, capacity, optimum);
  }

  @Property(tries = 12)
  void aBonusOrAChargeOnEveryItemIsProvedInFewSteps(@ForAll long seed, @ForAll boolean bonus) {
    RandomGenerator random = new SeededRandom(seed);
    List<Item> items = new ArrayList<>();
    for (int number = 1; number <= 2000; number++) {
      int base = random.nextInt(1, 1001);
      items.add(bonus ? new Item(number, base + 100, base) : new Item(number, base, base + 100));
    }
    Knapsack knapsack = new Knapsack(items, random.nextInt(100_000, 900_000));
    var search = BranchAndBound.bestFirst().on(knapsack, knapsack.goodLoad());
    assertThat(search.run(Budget.ofSteps(200_000)).status()).isEqualTo(Status.OPTIMAL);
  }
}
