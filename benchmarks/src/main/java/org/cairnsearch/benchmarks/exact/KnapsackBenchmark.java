package org.cairnsearch.benchmarks.exact;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.examples.knapsack.Item;
import org.cairnsearch.examples.knapsack.Knapsack;
import org.cairnsearch.examples.knapsack.KnapsackFile;
import org.cairnsearch.examples.knapsack.Load;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** The time to a proof on Pisinger's nine instances, and on fresh ones of four kinds. */
public final class KnapsackBenchmark implements Benchmark {
  private static final int SECONDS = 10;
  private static final List<String> KINDS =
      List.of("uncorrelated", "weakly correlated", "strongly correlated", "inversely correlated");

  /** The most cells in a table that checks a proof. */
  private static final long CHECKED_CELLS = 30_000_000;

  private record Proof(boolean proved, long value, double seconds) {}

  @Override
  public void run(Bench bench) {
    List<Proof> published = new ArrayList<>();
    for (Line line : Text.read(bench.data("knapsack/optima.tsv")).numericLines()) {
      List<String> fields = line.fields();
      KnapsackFile file = KnapsackFile.read(Text.read(bench.data("knapsack/" + fields.get(0))));
      Proof proof = solve(bench, file.items(), file.capacity());
      checkState(!proof.proved() || proof.value() == Long.parseLong(fields.get(3)), "%s", line);
      published.add(proof);
    }
    report(bench, "Pisinger's files", published);

    RandomGenerator random = new SeededRandom(1);
    for (int kind = 0; kind < KINDS.size(); kind++) {
      List<Proof> fresh = new ArrayList<>();
      for (int i = 0; i < bench.size(6, 60); i++) {
        int size = new int[] {100, 1000, 10_000}[i % 3];
        List<Item> items = generate(kind, size, i % 2 == 0 ? 1000 : 10_000, random);
        long total = items.stream().mapToLong(Item::weight).sum();
        fresh.add(solve(bench, items, total * random.nextInt(1, 101) / 101));
      }
      report(bench, KINDS.get(kind) + ", 100 to 10,000 random items", fresh);
    }
  }

  private static List<Item> generate(int kind, int size, int range, RandomGenerator random) {
    List<Item> items = new ArrayList<>();
    for (int number = 1; number <= size; number++) {
      int weight = random.nextInt(1, range + 1);
      int value =
          switch (kind) {
            case 0 -> random.nextInt(1, range + 1);
            case 1 -> Math.max(1, weight + random.nextInt(-range / 10, range / 10 + 1));
            default -> weight + range / 10;
          };
      items.add(kind == 3 ? new Item(number, weight, value) : new Item(number, value, weight));
    }
    return items;
  }

  /** Times the model's preparation too, and then checks the load against the items. */
  private static Proof solve(Bench bench, List<Item> items, long capacity) {
    long start = bench.ticker().read();
    Knapsack knapsack = new Knapsack(items, capacity);
    Result<Load> result =
        BranchAndBound.bestFirst()
            .on(knapsack, knapsack.goodLoad())
            .ticker(bench.ticker())
            .run(Budget.ofTime(Duration.ofSeconds(SECONDS)));
    double seconds = (bench.ticker().read() - start) / 1e9;
    List<Item> taken =
        Arrays.stream(knapsack.items(result.best())).mapToObj(i -> items.get(i - 1)).toList();
    long value = taken.stream().mapToLong(Item::value).sum();
    checkState(taken.stream().mapToLong(Item::weight).sum() <= capacity, "The load is too heavy");
    checkState(value == (long) result.cost(), "The load is worth %s, not %s", value, result);
    boolean proved = result.status() == Status.OPTIMAL;
    if (proved && capacity * items.size() <= CHECKED_CELLS) {
      checkState(value == tabulate(items, (int) capacity), "%s is not the optimum", value);
    }
    return new Proof(proved, value, seconds);
  }

  private static long tabulate(List<Item> items, int capacity) {
    long[] best = new long[capacity + 1];
    for (Item item : items) {
      for (int room = capacity; room >= item.weight(); room--) {
        best[room] = Math.max(best[room], best[room - (int) item.weight()] + item.value());
      }
    }
    return best[capacity];
  }

  private static void report(Bench bench, String work, List<Proof> proofs) {
    long proved = proofs.stream().filter(Proof::proved).count();
    double slowest = proofs.stream().mapToDouble(Proof::seconds).max().orElseThrow();
    bench.row(
        "knapsack: " + work,
        proved + " of " + proofs.size() + " proved, the slowest in " + Bench.format(slowest, "s"),
        "all, in " + SECONDS + " s each",
        proved == proofs.size() && slowest <= SECONDS);
  }
}
