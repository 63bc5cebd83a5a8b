package org.cairnsearch.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.Loopback;
import org.cairnsearch.PathProblem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.StateCodec;
import org.cairnsearch.Status;
import org.cairnsearch.model.Step;

class SharedPassProperties {
  private static final long LEAVES = 1 << 16;

  /** A tree of four branches a node, numbered like a heap, with a goal at one leaf in so many. */
  private record Tree(long seed, int rarity, boolean whole)
      implements PathProblem<Long, Step<Long>>, StateCodec<Long> {
    @Override
    public Long start() {
      return 1L;
    }

    @Override
    public List<Step<Long>> moves(Long node) {
      return LongStream.range(0, node < LEAVES ? 4 : 0)
          .mapToObj(i -> new Step<>(node, 4 * node + i))
          .toList();
    }

    @Override
    public boolean isGoal(Long node) {
      return node >= LEAVES && rarity > 0 && new SeededRandom(seed - node).nextInt(rarity) == 0;
    }

    @Override
    public double stepCost(Long node, Step<Long> move) {
      SeededRandom random = new SeededRandom(seed + move.to());
      return whole ? random.nextInt(1, 3) : random.nextDouble(1, 2);
    }

    @Override
    public boolean detectRepeats() {
      return false;
    }

    @Override
    public void write(Long node, DataOutput out) throws IOException {
      out.writeLong(node);
    }

    @Override
    public Long read(DataInput in) throws IOException {
      return in.readLong();
    }

    double cheapest(Long node) {
      double best = isGoal(node) ? 0 : Double.POSITIVE_INFINITY;
      for (Step<Long> move : moves(node)) {
        best = Math.min(best, stepCost(node, move) + cheapest(move.to()));
      }
      return best;
    }
  }

  @Property(tries = 12)
  void threadsAndAClusterFindTheCheapestPath(
      @ForAll long seed, @ForAll boolean whole, @ForAll @IntRange(min = 2, max = 9) int size) {
    Tree tree = new Tree(seed, 2000, whole);
    var search = IdaStar.create().on(tree);
    var cluster = search.cluster(new Loopback<>(size, search, tree), tree);
    for (var result : List.of(search.threads(size).run(), cluster.run())) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isCloseTo(tree.cheapest(1L), within(1e-9));
    }
  }

  @Property(tries = 6)
  void everyNodeIsGeneratedOnceAPassAcrossCheckpointsAndThreadCounts(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int threads) throws IOException {
    Tree barren = new Tree(seed, 0, true);
    var alone = IdaStar.create().solve(barren);
    Path file = Files.createTempDirectory("pass").resolve("checkpoint");
    var search = IdaStar.create().on(barren).checkpoint(file, barren);
    search.run(Budget.ofSteps(alone.steps() / 5));
    assertThat(search.threads(threads).run(Budget.ofSteps(alone.steps() / 2)).steps())
        .isEqualTo(alone.steps() / 2);
    search.run(Budget.ofSteps(alone.steps() * 2 / 3));
    var together = search.threads(threads + 1).run();
    assertThat(together.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(together.steps()).isEqualTo(alone.steps());
    Files.delete(file);
    Files.delete(file.getParent());
  }
}
