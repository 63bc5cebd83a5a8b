package org.cairnsearch.genetic;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.internal.Team;
import org.jspecify.annotations.Nullable;

/** Turns new states into individuals, a step each, on the run's threads where that pays. */
final class Assessment<S, M extends Move<S>> {
  /** Less work than this is not worth handing to other threads. */
  private static final double MIN_SHARED_NANOS = 400_000;

  /** How long the threads may work before the budget is looked at again. */
  private static final double SLICE_NANOS = 8_000_000;

  private final Breeding breeding;
  private final Run<S> run;
  private final GeneticProblem<S, M> problem;
  private final Team<S> team;
  private final double sign;

  /** One evaluation's time, as last measured. It decides who works, and never the result. */
  private double nanosEach;

  Assessment(Breeding breeding, Run<S> run, GeneticProblem<S, M> problem) {
    this.breeding = breeding;
    this.run = run;
    this.problem = problem;
    this.team = Team.of(run);
    this.sign = problem.direction().sign();
  }

  /** Adds an individual for each state, and returns whether the run lasted for them all. */
  boolean addAll(List<S> states, List<Individual<S>> members) {
    int threads = breeding.localSearch == null ? team.size() : 1;
    for (int done = 0; done < states.size(); ) {
      int size = states.size() - done;
      if (threads > 1) {
        double fitting =
            nanosEach == 0 ? 1 : threads * Math.max(1, Math.floor(SLICE_NANOS / nanosEach));
        size = (int) Math.max(1, Math.min(Math.min(size, team.stepsLeft()), (long) fitting));
      }
      List<S> slice = states.subList(done, done + size);
      boolean shared = threads > 1 && size > 1 && size * nanosEach >= MIN_SHARED_NANOS;
      long before = team.nanos();
      if (!(shared ? addShared(slice, members) : addInTurn(slice, members))) {
        return false;
      }
      int turns = shared ? (size + threads - 1) / threads : size;
      nanosEach = Math.max(1, (double) (team.nanos() - before) / turns);
      done += size;
    }
    return true;
  }

  private boolean addInTurn(List<S> states, List<Individual<S>> members) {
    for (S state : states) {
      Individual<S> individual = evaluate(state);
      if (individual == null) {
        return false;
      }
      members.add(individual);
    }
    return true;
  }

  /** The run hears of the individuals in order, just as if one thread had evaluated them. */
  private boolean addShared(List<S> states, List<Individual<S>> members) {
    if (!run.addSteps(0)) {
      return false;
    }
    var individuals = new AtomicReferenceArray<Individual<S>>(states.size());
    team.forEach(states.size(), i -> individuals.set(i, Individual.of(problem, states.get(i))));
    for (int i = 0; i < states.size() && run.step(); i++) {
      offer(individuals.get(i));
      members.add(individuals.get(i));
    }
    return !run.isStopped();
  }

  /** Returns the state evaluated, and improved if that is wanted; null if the run has stopped. */
  @Nullable Individual<S> evaluate(S state) {
    // A local search may have taken long since the clock was last read.
    if ((breeding.localSearch != null && !run.addSteps(0)) || !run.step()) {
      return null;
    }
    Individual<S> individual;
    if (breeding.localSearch == null) {
      individual = Individual.of(problem, state);
    } else {
      Result<S> improved =
          run.nested(breeding.localSearch.on(problem).from(state), breeding.budgetPerChild);
      individual = new Individual<>(improved.best(), sign * improved.cost(), improved.violation());
    }
    offer(individual);
    return run.isStopped() ? null : individual;
  }

  void offer(Individual<S> individual) {
    run.offer(individual.state(), sign * individual.loss(), individual.violation());
  }
}
