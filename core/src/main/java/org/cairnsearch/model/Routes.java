package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.graph.Graph;
import com.google.common.graph.Network;
import com.google.common.graph.ValueGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.PathProblem;

/**
 * A path problem over your own immutable values, made from lambdas or from a Guava graph.
 *
 * <pre>{@code
 * var problem = Routes.from(1).neighbors(n -> List.of(n + 1, n * 2)).to(100);
 * List<Integer> numbers = IdaStar.create().solve(problem).states();
 * }</pre>
 *
 * <p>The values need {@code equals} and {@code hashCode}. Every step costs 1 unless {@link
 * #withStepCost} says otherwise. Instances are immutable.
 *
 * @param <S> the type of value
 */
public final class Routes<S> implements PathProblem<S, Step<S>> {
  private final S start;
  private final Function<? super S, ? extends Iterable<? extends S>> neighbors;
  private final Predicate<? super S> goal;
  private final ToDoubleBiFunction<? super S, ? super S> stepCost;
  private final ToDoubleFunction<? super S> heuristic;

  private Routes(
      S start,
      Function<? super S, ? extends Iterable<? extends S>> neighbors,
      Predicate<? super S> goal,
      ToDoubleBiFunction<? super S, ? super S> stepCost,
      ToDoubleFunction<? super S> heuristic) {
    this.start = start;
    this.neighbors = neighbors;
    this.goal = goal;
    this.stepCost = stepCost;
    this.heuristic = heuristic;
  }

  /** Begins a problem with the value that its paths start from. */
  public static <S> Start<S> from(S start) {
    return new Start<>(Values.notAnArray(start));
  }

  /** Returns this problem with the cost of stepping from one value to the next: zero or more. */
  public Routes<S> withStepCost(ToDoubleBiFunction<? super S, ? super S> stepCost) {
    return new Routes<>(start, neighbors, goal, requireNonNull(stepCost, "stepCost"), heuristic);
  }

  /**
   * Returns this problem with an estimate of the cost from a value to a goal. Paths are optimal if
   * it never overestimates.
   */
  public Routes<S> withHeuristic(ToDoubleFunction<? super S> heuristic) {
    return new Routes<>(start, neighbors, goal, stepCost, requireNonNull(heuristic, "heuristic"));
  }

  @Override
  public S start() {
    if (!goal.test(start)) {
      Values.checkEqualByValue(start, neighbors);
    }
    return start;
  }

  @Override
  public List<Step<S>> moves(S state) {
    List<Step<S>> steps = new ArrayList<>();
    for (S next : neighbors.apply(state)) {
      steps.add(new Step<>(state, next));
    }
    return steps;
  }

  @Override
  public boolean isGoal(S state) {
    return goal.test(state);
  }

  @Override
  public double stepCost(S state, Step<S> move) {
    return stepCost.applyAsDouble(state, move.to());
  }

  @Override
  public Evaluator<S, Step<S>> evaluator() {
    return heuristic::applyAsDouble;
  }

  @Override
  public S copy(S state) {
    return state;
  }

  /**
   * A problem that has its start, and needs its steps.
   *
   * @param <S> the type of value
   */
  public static final class Start<S> {
    private final S start;

    private Start(S start) {
      this.start = start;
    }

    /** Gives the values that are one step from a value. */
    public Steps<S> neighbors(Function<? super S, ? extends Iterable<? extends S>> neighbors) {
      return new Steps<>(start, requireNonNull(neighbors, "neighbors"), (from, to) -> 1);
    }

    /** Takes the steps from the graph's edges. */
    public Steps<S> along(Graph<S> graph) {
      checkArgument(graph.nodes().contains(start), "start is %s, which is not in the graph", start);
      return neighbors(graph::successors);
    }

    /** Takes the steps from the graph's edges, and their costs from the edges' values. */
    public Steps<S> along(ValueGraph<S, ? extends Number> graph) {
      return new Steps<>(
          start,
          along(graph.asGraph()).neighbors,
          (from, to) -> graph.edgeValue(from, to).orElseThrow().doubleValue());
    }

    /** Takes the steps from the network's edges, and of parallel ones the cheapest. */
    public <E> Steps<S> along(Network<S, E> network, ToDoubleFunction<? super E> edgeCost) {
      requireNonNull(edgeCost, "edgeCost");
      return new Steps<>(
          start,
          along(network.asGraph()).neighbors,
          (from, to) ->
              network.edgesConnecting(from, to).stream().mapToDouble(edgeCost).min().orElseThrow());
    }
  }

  /**
   * A problem that has its start and its steps, and needs its goal.
   *
   * @param <S> the type of value
   */
  public static final class Steps<S> {
    private final S start;
    private final Function<? super S, ? extends Iterable<? extends S>> neighbors;
    private final ToDoubleBiFunction<? super S, ? super S> stepCost;

    private Steps(
        S start,
        Function<? super S, ? extends Iterable<? extends S>> neighbors,
        ToDoubleBiFunction<? super S, ? super S> stepCost) {
      this.start = start;
      this.neighbors = neighbors;
      this.stepCost = stepCost;
    }

    /** Returns the problem of reaching the value. */
    public Routes<S> to(S goal) {
      return toAny(requireNonNull(goal, "goal")::equals);
    }

    /** Returns the problem of reaching any value that passes the test. */
    public Routes<S> toAny(Predicate<? super S> goal) {
      return new Routes<>(start, neighbors, requireNonNull(goal, "goal"), stepCost, value -> 0);
    }
  }
}
