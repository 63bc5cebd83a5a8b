package org.cairnsearch;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A hash of what a problem does, which outlasts a renamed class: the evaluations along fixed random
 * walks from its start. A slow problem gets fewer probes, so their number is kept with the hash.
 */
record Fingerprint(int probes, long hash) {
  private static final int FEWEST_PROBES = 16;
  static final int MOST_PROBES = 2048;

  /** A walk ends at a leaf or a goal. One along a path also ends here, as states may grow. */
  private static final int PATH_LENGTH = 64;

  /** These bits of a number are rounded off, since {@code Math.pow} may differ between machines. */
  private static final int NOISY_BITS = 20;

  /** Probes the problem so many times, or fewer if it is told that the time is up. */
  static <S, M extends Move<S>> Fingerprint of(
      Problem<S, M> problem, @Nullable S given, StateCodec<S> codec, int most, BooleanSupplier late)
      throws IOException {
    SeededRandom random = new SeededRandom(0);
    S start = given != null ? given : problem.start(random);
    Hasher hasher = Hashing.sha256().newHasher().putDouble(problem.direction().sign());
    DataOutputStream out = new DataOutputStream(Funnels.asOutputStream(hasher));
    S state = problem.copy(start);
    codec.write(state, out);
    int probes = 0;
    for (int length = 0; probes < most; probes++) {
      if (probes > 0 && probes % FEWEST_PROBES == 0 && late.getAsBoolean()) {
        break;
      }
      put(evaluate(problem, state), hasher);
      M move = nextMove(problem, state, length++, random);
      if (move == null) {
        state = problem.copy(start);
        length = 0;
      } else {
        if (problem instanceof PathProblem<S, M> paths) {
          put(paths.stepCost(state, move), hasher);
        }
        state = move.apply(state);
      }
    }
    codec.write(state, out);
    return new Fingerprint(probes, hasher.hash().asLong());
  }

  private static void put(double number, Hasher hasher) {
    hasher.putLong((Double.doubleToLongBits(number + 0.0) + (1 << (NOISY_BITS - 1))) >> NOISY_BITS);
  }

  /** Asks any kind of problem only what it can answer in any state. */
  private static <S> double evaluate(Problem<S, ?> problem, S state) {
    if (problem instanceof LocalProblem<S, ?> local && local.hardRules().isPresent()) {
      return problem.evaluator().evaluate(state) + local.hardRules().get().evaluate(state);
    }
    if (problem instanceof TreeProblem<S, ?> tree && !tree.isComplete(state)) {
      return tree.bound().evaluate(state);
    }
    return problem.evaluator().evaluate(state);
  }

  private static <S, M extends Move<S>> @Nullable M nextMove(
      Problem<S, M> problem, S state, int length, SeededRandom random) {
    if (problem instanceof LocalProblem<S, M> local) {
      return local.randomMove(state, random);
    }
    if ((problem instanceof TreeProblem<S, M> tree && tree.isComplete(state))
        || (problem instanceof Game<S, M> game && game.isOver(state))
        || (problem instanceof PathProblem<S, M> paths
            && (length == PATH_LENGTH || paths.isGoal(state)))) {
      return null;
    }
    List<M> moves = problem.moves(state);
    return moves.isEmpty() ? null : moves.get(random.nextInt(moves.size()));
  }
}
