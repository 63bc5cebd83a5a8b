package org.cairnsearch.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.cairnsearch.model.Decisions;
import org.cairnsearch.model.Step;

class SharedDescentProperties {
  private static final long LEAVES = 1 << 14;

  /** A tree of four branches a node, numbered like a heap, with a goal at one leaf in 200. */
  private record Tree(long seed, boolean whole)
      implements PathProblem<Long, Step<Long>>, StateCodec<Long> {
    @Override
    public Long start() {
      return 1L;
    }

    @Override
    public List<Step<Long>> moves(Long node) {
      return children(node).stream().map(child -> new Step<>(node, child)).toList();
    }

    @Override
    public boolean isGoal(Long node) {
      return node >= LEAVES && new SeededRandom(seed - node).nextInt(200) == 0;
    }

    @Override
    public double stepCost(Long node, Step<Long> move) {
      SeededRandom random = new SeededRandom(seed + move.to());
      return whole ? random.nextInt(1, 4) : random.nextDouble(1, 2);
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

    double score(Long leaf) {
      return new SeededRandom(seed + leaf).nextDouble();
    }

    /** Has no bound, so that a search must score every leaf. */
    Decisions<Long> leaves() {
      return Decisions.from(1L)
          .choices(Tree::children)
          .until(n -> n >= LEAVES)
          .maximize(this::score);
    }

    static List<Long> children(Long node) {
      return LongStream.range(0, node < LEAVES ? 4 : 0).mapToObj(i -> 4 * node + i).toList();
    }
  }

  @Property(tries = 10)
  void threadsAndAClusterFindTheCheapestPath(
      @ForAll long seed, @ForAll boolean whole, @ForAll @IntRange(min = 2, max = 7) int size) {
    Tree tree = new Tree(seed, whole);
    var search = BranchAndBound.depthFirst().on(tree);
    var cluster = search.cluster(new Loopback<>(size, search, tree), tree);
    for (var result : List.of(search.threads(size).run(), cluster.run())) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isCloseTo(tree.cheapest(1L), within(1e-9));
    }
  }

  @Property(tries = 10)
  void aPathSearchResumesOnAnyNumberOfThreadsWithATrueBound(
      @ForAll long seed, @ForAll boolean whole) throws IOException {
    Tree tree = new Tree(seed, whole);
    double optimum = tree.cheapest(1L);
    Path file = Files.createTempDirectory("descent").resolve("checkpoint");
    var search = BranchAndBound.depthFirst().on(tree).checkpoint(file, tree);
    for (int leg = 0; leg < 6; leg++) {
      var stopped = search.threads(1 + leg % 3).run(Budget.ofSteps(3000L * leg + 5));
      assertThat(optimum).isBetween(stopped.bound() - 1e-9, stopped.cost() + 1e-9);
    }
    var result = search.threads(4).run();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(optimum, within(1e-9));
    Files.delete(file);
    Files.delete(file.getParent());
  }

  @Property(tries = 6)
  void everyNodeOfATreeIsSearchedOnceHoweverTheWorkIsShared(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int size) throws IOException {
    Tree tree = new Tree(seed, true);
    double best = LongStream.range(LEAVES, 2 * LEAVES).mapToDouble(tree::score).max().orElseThrow();
    var search = BranchAndBound.depthFirst().on(tree.leaves());
    long steps = search.run().steps();
    Path file = Files.createTempDirectory("descent").resolve("checkpoint");
    var saved = search.checkpoint(file, tree);
    saved.run(Budget.ofSteps(steps / 5));
    saved.threads(size).run(Budget.ofSteps(steps / 2));
    saved.run(Budget.ofSteps(steps * 2 / 3));
    var cluster = search.cluster(new Loopback<>(size, search, tree), tree);
    for (var result : List.of(saved.threads(size + 1).run(), cluster.run())) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isEqualTo(best);
      // The children of a node at which a share begins may be generated twice.
      assertThat(result.steps()).isBetween(steps * 99 / 100, steps * 101 / 100);
    }
    Files.delete(file);
    Files.delete(file.getParent());
  }

  @Property(tries = 3)
  void aWorkersExceptionReachesTheCaller(@ForAll @IntRange(min = 2, max = 5) int threads) {
    var broken =
        new Tree(0, true).leaves().withBound(node -> node == LEAVES + LEAVES / 2 ? Double.NaN : 1);
    assertThatThrownBy(() -> BranchAndBound.depthFirst().on(broken).threads(threads).run())
        .hasMessageContaining("NaN");
  }
}
