package org.cairnsearch.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cairnsearch.GameSolver;
import org.cairnsearch.GeneticSolver;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Solver;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.local.Breakout;

/**
 * Tests that a solver keeps every {@link SolverPromise}, in each family that it belongs to. It sets
 * small problems with known answers, and reads time from a clock of its own, so it is quick and
 * repeats exactly. Instances are immutable.
 *
 * <pre>{@code
 * SolverContract.of(new MySolver()).verify();
 * }</pre>
 */
public final class SolverContract {
  private final Solver solver;
  private final List<Toy.Family> families;
  private final Set<SolverPromise> promises;
  private final long seed;

  private SolverContract(
      Solver solver, List<Toy.Family> families, Set<SolverPromise> promises, long seed) {
    this.solver = solver;
    this.families = families;
    this.promises = promises;
    this.seed = seed;
  }

  /** Returns the contract of a local, genetic, tree, path or game solver, or of breakout. */
  public static SolverContract of(Solver solver) {
    return new SolverContract(
        solver, familiesOf(solver), EnumSet.complementOf(EnumSet.of(SolverPromise.PROOF)), 0);
  }

  static List<Toy.Family> familiesOf(Solver solver) {
    List<Toy.Family> families = new ArrayList<>();
    if (solver instanceof LocalSolver
        || solver instanceof GeneticSolver
        || solver instanceof Breakout) {
      families.add(LocalToy.FAMILY);
    }
    if (solver instanceof TreeSolver) {
      families.add(TreeToy.FAMILY);
    }
    if (solver instanceof PathSolver) {
      families.add(PathToy.FAMILY);
    }
    if (solver instanceof GameSolver) {
      families.add(GameToy.FAMILY);
    }
    checkArgument(
        !families.isEmpty(),
        "solver is %s, which is of no family; implement LocalSolver, PathSolver or another",
        solver);
    return families;
  }

  /** Returns this contract for a solver that also promises a {@link SolverPromise#PROOF}. */
  public SolverContract exact() {
    Set<SolverPromise> more = EnumSet.of(SolverPromise.PROOF);
    more.addAll(promises);
    return new SolverContract(solver, families, more, seed);
  }

  /** Returns this contract without a promise that the solver's settings give up. */
  public SolverContract without(SolverPromise promise) {
    Set<SolverPromise> fewer = EnumSet.allOf(SolverPromise.class);
    fewer.retainAll(promises);
    fewer.remove(requireNonNull(promise, "promise"));
    return new SolverContract(solver, families, fewer, seed);
  }

  /** Returns this contract with a seed for its problems and runs; 0 by default. */
  public SolverContract withSeed(long seed) {
    return new SolverContract(solver, families, promises, seed);
  }

  /**
   * Tests the solver.
   *
   * @throws AssertionError with the first promise that is broken, the problem and the result
   */
  public void verify() {
    for (Toy.Family family : families) {
      for (SolverPromise promise : promises) {
        try {
          test(promise, new Trials(solver, family, seed));
        } catch (AssertionError | RuntimeException | StackOverflowError e) {
          String found = e instanceof AssertionError ? e.getMessage() : "It threw " + e + ".";
          throw new AssertionError(solver + " breaks the promise " + promise + ". " + found, e);
        }
      }
    }
  }

  private static void test(SolverPromise promise, Trials trials) {
    ResultPromises results = new ResultPromises(trials);
    BudgetPromises budgets = new BudgetPromises(trials);
    ConductPromises conduct = new ConductPromises(trials);
    Runnable test =
        switch (promise) {
          case TRUE_RESULT -> results::trueResult;
          case PROOF -> results::proof;
          case OWN_STATES -> results::ownStates;
          case ANY_SCALE -> results::anyScale;
          case DEPTH -> results::depth;
          case WORK_BUDGET -> budgets::work;
          case EARLY_STOP -> budgets::earlyStop;
          case TIME_BUDGET -> budgets::time;
          case ZERO_BUDGET -> budgets::zero;
          case DEFAULT_BUDGET -> budgets::byDefault;
          case NO_MOVES -> budgets::noMoves;
          case CANCELLATION -> budgets::cancellation;
          case REPEATABLE -> conduct::repeatable;
          case SERIALIZABLE -> conduct::serializable;
          case OBSERVATION -> conduct::observation;
          case EXCEPTIONS -> conduct::exceptions;
          case BAD_NUMBERS -> conduct::badNumbers;
        };
    test.run();
  }
}
