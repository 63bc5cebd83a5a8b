package org.cairnsearch.check;

import static java.util.Objects.requireNonNull;

import com.google.common.reflect.AbstractInvocationHandler;
import com.google.common.reflect.TypeToken;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.internal.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a solver and a problem, and checks what passes. It is a dynamic proxy, because
 * solvers look for optional kinds with {@code instanceof}, and a problem may be any mix of them.
 */
final class Inspector<S, M extends Move<S>> extends AbstractInvocationHandler {
  /** The moves tested in a state, besides those that the solver evaluates. */
  private static final int WIDTH = 4;

  /** Of the calls that a local search makes at every step, one in so many tests the state. */
  private static final int STATE_INTERVAL = 16;

  private static final int LONGEST_SEARCH_INTERVAL = 4096;

  private final Problem<S, M> problem;
  private final Rules<S, M> rules;
  private final AtomicLong draws = new AtomicLong();
  private final AtomicLong states = new AtomicLong();

  private Inspector(Problem<S, M> problem) {
    this.problem = problem;
    this.rules = new Rules<>(problem, null, null);
  }

  @SuppressWarnings("unchecked") // The proxy passes every call on to the problem.
  static <S, M extends Move<S>> Problem<S, M> wrap(Problem<S, M> problem) {
    Class<?>[] kinds =
        TypeToken.of(problem.getClass()).getTypes().interfaces().rawTypes().stream()
            .filter(type -> type.getPackageName().equals(Problem.class.getPackageName()))
            .filter(Problem.class::isAssignableFrom)
            .toArray(Class<?>[]::new);
    return (Problem<S, M>)
        Proxy.newProxyInstance(Problem.class.getClassLoader(), kinds, new Inspector<>(problem));
  }

  @Override
  @SuppressWarnings("unchecked") // Each method's name tells the types of its arguments.
  protected @Nullable Object handleInvocation(Object proxy, Method method, @Nullable Object[] args)
      throws Throwable {
    List<Object> arguments = Arrays.asList(args);
    switch (method.getName()) {
      case "start" -> rules.checkStart(0);
      case "moves", "movesAfter", "candidateMoves", "repairMoves" -> visit((S) arguments.get(0));
      case "randomMove", "mutate" -> visitSometimes((S) arguments.get(0));
      case "weightedChange" -> checkMove((S) arguments.get(0), (M) arguments.get(1));
      case "crossover" -> {
        visitSometimes((S) arguments.get(0));
        rules.checkBreeding((S) arguments.get(0), (S) arguments.get(1), null, draws.get());
      }
      default -> {}
    }
    Object answer;
    try {
      answer = method.invoke(problem, args);
    } catch (InvocationTargetException thrown) {
      throw requireNonNull(thrown.getCause());
    }
    String name = method.getName();
    return switch (name) {
      case "evaluator", "bound" -> new CheckedEvaluator(name, (Evaluator<S, M>) answer);
      case "hardRules", "guide" ->
          ((Optional<Evaluator<S, M>>) answer).map(given -> new CheckedEvaluator(name, given));
      default -> answer;
    };
  }

  private void visitSometimes(S state) {
    if (draws.getAndIncrement() % STATE_INTERVAL == 0) {
      visit(problem.copy(state));
    }
  }

  private void visit(S state) {
    long count = states.incrementAndGet();
    rules.checkState(state, WIDTH, count);
    if (Long.bitCount(count) == 1 || count % LONGEST_SEARCH_INTERVAL == 0) {
      rules.checkAround(state, count);
    }
  }

  private void checkMove(S state, M move) {
    // The solver may be reading a list that the state holds, and a test would refill that.
    S copy = problem.copy(state);
    // The test of a move relies on equality and copies, which the test of a state looks at.
    if (states.get() == 0) {
      visit(copy);
    }
    rules.checkMove(copy, move);
  }

  @Override
  public String toString() {
    return "Checked.of(" + problem + ")";
  }

  private final class CheckedEvaluator implements Evaluator<S, M> {
    private final String name;
    private final Evaluator<S, M> evaluator;

    CheckedEvaluator(String name, Evaluator<S, M> evaluator) {
      this.name = name;
      this.evaluator = evaluator;
    }

    @Override
    public double evaluate(S state) {
      rules.checkEvaluation(name, evaluator, state);
      return evaluator.evaluate(state);
    }

    @Override
    public double evaluateAfter(S state, M move, double current) {
      checkMove(state, move);
      return evaluator.evaluateAfter(state, move, current);
    }
  }
}
