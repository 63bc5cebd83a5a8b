package org.cairnsearch.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.StateCodec;
import org.cairnsearch.Status;
import org.cairnsearch.model.Routes;

class IdaStarProperties {
  private static final int GOAL = 1;

  private static final StateCodec<Integer> CODEC =
      new StateCodec<>() {
        @Override
        public void write(Integer state, DataOutput out) throws IOException {
          out.writeInt(state);
        }

        @Override
        public Integer read(DataInput in) throws IOException {
          return in.readInt();
        }
      };

  @Property(tries = 400)
  void findsTheCheapestOfAllSimplePathsWithAnyMemory(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int memory) {
    var graph = graph(seed);
    List<Double> costs = allPathCosts(graph, 0);
    var result =
        IdaStar.create().solve(problem(graph, seed), Budget.unlimited().withStoredNodes(memory));
    assertThat(result.status()).isEqualTo(costs.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    if (!costs.isEmpty()) {
      assertThat(result.cost()).isCloseTo(costs.get(0), within(1e-9));
    }
  }

  @Property(tries = 200)
  void handsOutEverySimplePathInOrderOfCost(@ForAll long seed) {
    var graph = graph(seed);
    List<Double> seen = new ArrayList<>();
    var result =
        IdaStar.create().onEachPath(problem(graph, seed), (moves, cost) -> seen.add(cost)).run();
    assertThat(seen)
        .zipSatisfy(allPathCosts(graph, 0), (a, b) -> assertThat(a).isCloseTo(b, within(1e-9)));
    assertThat(result.status()).isEqualTo(seen.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
  }

  @Property(tries = 60)
  void resumesAtAnyStepToTheSameEnd(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 40) int stride) throws IOException {
    var search = IdaStar.create().on(problem(graph(seed), seed)).seed(1);
    Budget budget = Budget.unlimited().withStoredNodes(4);
    Path folder = Files.createTempDirectory("ida");
    Path file = folder.resolve("checkpoint");
    try {
      for (int steps = stride; steps <= 3 * stride; steps += stride) {
        assertThat(search.checkpoint(file, CODEC).run(budget.withSteps(steps)))
            .hasToString(search.run(budget.withSteps(steps)).toString());
      }
      var resumed = search.checkpoint(file, CODEC).run(budget);
      assertThat(resumed).hasToString(search.run(budget).toString());
      assertThat(resumed.counts()).isEqualTo(search.run(budget).counts());
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  @Example
  void realCostsBringNoFloodOfIterations() {
    var problem =
        Routes.from(1)
            .neighbors(n -> n < 1 << 14 ? List.of(2 * n, 2 * n + 1) : List.of())
            .to((1 << 14) + 12_345)
            .withStepCost((from, to) -> 1 + Math.abs(Math.sin(to)));
    var result = IdaStar.create().solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.counts().get("iterations")).isLessThan(40);
  }

  @Example
  @Tag("huge")
  void aMillionStepsDoNotOverflowTheStack() {
    var problem =
        Routes.from(0).neighbors(n -> List.of(n + 1)).to(1_000_000).withHeuristic(n -> 1e6 - n);
    assertThat(IdaStar.create().solve(problem).moves()).hasSize(1_000_000);
  }

  /** A graph with cycles, self-loops, and costs that are zero, whole or irrational. */
  private static ValueGraph<Integer, Double> graph(long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(7);
    MutableValueGraph<Integer, Double> graph =
        ValueGraphBuilder.directed().allowsSelfLoops(true).build();
    for (int from = 0; from < size; from++) {
      graph.addNode(from);
      for (int to = 0; to < size; to++) {
        if (random.nextInt(5) < 2) {
          graph.putEdgeValue(from, to, Math.sqrt(random.nextInt(10)));
        }
      }
    }
    return graph;
  }

  /** The heuristic is a random share of the truth: admissible, inconsistent, at times negative. */
  private static Routes<Integer> problem(ValueGraph<Integer, Double> graph, long seed) {
    Random random = new Random(~seed);
    double[] estimates = new double[graph.nodes().size()];
    for (int node : graph.nodes()) {
      List<Double> costs = allPathCosts(graph, node);
      estimates[node] = (costs.isEmpty() ? 9 : costs.get(0)) * random.nextDouble();
      estimates[node] -= random.nextInt(4) == 0 ? 2 : 0;
    }
    return Routes.from(0).along(graph).to(GOAL).withHeuristic(node -> estimates[node]);
  }

  private static List<Double> allPathCosts(ValueGraph<Integer, Double> graph, int from) {
    List<Double> costs = new ArrayList<>();
    collect(graph, from, 0, new HashSet<>(), costs);
    Collections.sort(costs);
    return costs;
  }

  private static void collect(
      ValueGraph<Integer, Double> graph,
      int node,
      double cost,
      Set<Integer> path,
      List<Double> out) {
    if (node == GOAL) {
      out.add(cost);
    } else if (path.add(node)) {
      for (int next : graph.successors(node)) {
        collect(graph, next, cost + graph.edgeValue(node, next).orElseThrow(), path, out);
      }
      path.remove(node);
    }
  }
}
