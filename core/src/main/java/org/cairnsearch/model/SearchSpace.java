package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.State;
import org.cairnsearch.StateCodec;
import org.jspecify.annotations.Nullable;

/**
 * A ready-made kind of answer with its moves, which needs only an objective to become a problem.
 *
 * <p>The objective is usually a lambda. The state that it gets is a read-only view that later moves
 * change, so it must not be kept. For speed, pass an {@link Evaluator} that also overrides {@link
 * Evaluator#evaluateAfter}.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public abstract sealed class SearchSpace<S extends State<S>, M extends Move<S>>
    permits Permutations, Subsets, Assignments {
  final ImmutableList<MoveKind<S, M>> kinds;
  private final double totalWeight;

  SearchSpace(List<MoveKind<S, M>> kinds) {
    for (MoveKind<S, M> kind : kinds) {
      checkArgument(
          kind.weight() >= 0 && Double.isFinite(kind.weight()),
          "the weight of %s is %s; give a finite number, zero or more",
          kind.name(),
          kind.weight());
    }
    this.kinds =
        kinds.stream().filter(kind -> kind.weight() > 0).collect(ImmutableList.toImmutableList());
    checkArgument(!this.kinds.isEmpty(), "every move has the weight 0; give one of them more");
    this.totalWeight = kinds.stream().mapToDouble(MoveKind::weight).sum();
  }

  /** Returns the problem of finding the answer with the lowest cost. */
  public final Optimization<S, M> minimize(Evaluator<S, M> cost) {
    return new Optimization<>(this, Objective.of(Direction.MINIMIZE, cost), this::cross, null);
  }

  /** Returns the problem of finding the answer with the highest score. */
  public final Optimization<S, M> maximize(Evaluator<S, M> score) {
    return new Optimization<>(this, Objective.of(Direction.MAXIMIZE, score), this::cross, null);
  }

  /** Returns whether the state was made from the same items as this space. */
  abstract boolean contains(S state);

  abstract S randomState(RandomGenerator random);

  abstract S cross(S first, S second, RandomGenerator random);

  abstract long tabuKey(M move);

  abstract StateCodec<S> codec();

  /** Draws a kind by weight; if the state has no such move, the next kind stands in. */
  final @Nullable M randomMove(S state, RandomGenerator random) {
    int count = kinds.size();
    int drawn = 0;
    if (count > 1) {
      double point = random.nextDouble() * totalWeight;
      while (drawn < count - 1 && point >= kinds.get(drawn).weight()) {
        point -= kinds.get(drawn++).weight();
      }
    }
    M move = kinds.get(drawn).draw().apply(state, random);
    for (int i = 1; move == null && i < count; i++) {
      move = kinds.get((drawn + i) % count).draw().apply(state, random);
    }
    return move;
  }

  final Numbered<M> allMoves(S state) {
    List<Numbered<M>> parts = kinds.stream().map(kind -> kind.all().apply(state)).toList();
    return parts.size() == 1 ? parts.get(0) : Numbered.concat(parts);
  }
}
