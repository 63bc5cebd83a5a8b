package org.cairnsearch.genetic;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Parcel;
import org.cairnsearch.internal.Team;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link Islands}. An island travels as a parcel: its states, each one's loss and
 * violation, and one number. On the way out that is the generations to breed; on the way back it is
 * those that were bred, or {@link #EXHAUSTED}.
 */
final class Archipelago<S> {
  private static final int EXHAUSTED = -1;

  private final Islands solver;
  private final Run<S> run;
  private final Problem<S, ?> problem;
  private final double sign;
  private final List<Population<S>> islands = new ArrayList<>();
  private long generations;
  private long epochs;

  // For the gauges, as of the latest epoch.

  private double bestLoss = Double.NaN;
  private double meanLoss = Double.NaN;

  Archipelago(Islands solver, Run<S> run, Problem<S, ?> problem) {
    this.solver = solver;
    this.run = run;
    this.problem = problem;
    this.sign = problem.direction().sign();
    for (int i = 0; i < solver.islands; i++) {
      islands.add(new Population<>(List.of()));
    }
  }

  Result<S> solve() {
    run.resume(solver.toString(), this::sync);
    run.gauge("generationBest", () -> sign * bestLoss);
    run.gauge("generationMean", () -> sign * meanLoss);
    do {
      run.safePoint();
      runEpochs();
      if (generations >= solver.breeding.generations) {
        run.stop(StopReason.ITERATION_LIMIT);
      }
      if (!run.isStopped()) {
        migrate();
      }
    } while (!run.isStopped());
    run.count("generations", generations);
    run.count("epochs", epochs);
    return run.result();
  }

  private void runEpochs() {
    int length = (int) Math.min(solver.epoch, solver.breeding.generations - generations);
    List<Parcel<S>> inputs = islands.stream().map(island -> pack(island.members, length)).toList();
    List<@Nullable Parcel<S>> outputs = Team.of(run).round(inputs, Long.MAX_VALUE, false);
    int bred = EXHAUSTED;
    for (int i = 0; i < outputs.size(); i++) {
      Parcel<S> output = outputs.get(i);
      if (output != null) {
        islands.set(i, new Population<>(unpack(output)));
        bred = Math.max(bred, output.ints[0]);
      }
    }
    if (bred == EXHAUSTED) {
      run.stop(StopReason.NO_MOVES);
    }
    generations += Math.max(0, bred);
    epochs++;
    survey();
  }

  private void survey() {
    double sum = 0;
    List<Individual<S>> leaders = new ArrayList<>();
    for (Population<S> island : islands) {
      if (island.size() > 0) {
        leaders.add(island.best());
        sum += island.meanLoss();
      }
    }
    if (!leaders.isEmpty()) {
      bestLoss = new Population<>(leaders).best().loss();
      meanLoss = sum / leaders.size();
    }
  }

  /** Does one island's epoch, on whichever thread or machine it was sent to. */
  static <S, M extends Move<S>> Parcel<S> runEpoch(
      Breeding breeding, Run<S> run, GeneticProblem<S, M> problem, Parcel<S> input) {
    Breeding epoch = breeding.copy();
    epoch.generations = input.ints[0];
    Evolution<S, M> evolution = new Evolution<>(epoch, run, problem, unpack(input));
    int bred = (int) evolution.evolve();
    return pack(evolution.members(), evolution.isExhausted() ? EXHAUSTED : bred);
  }

  private void migrate() {
    int count = islands.size();
    int fewest = islands.stream().mapToInt(Population::size).min().orElse(0);
    int migrants = count == 1 ? 0 : Math.min(solver.migrants, fewest / 2);
    List<List<Individual<S>>> leaving = islands.stream().map(from -> from.best(migrants)).toList();
    for (int i = 0; i < count; i++) {
      // States are copied because an evaluator may use a state's scratch space, on any thread.
      islands.get((i + 1) % count).replaceWorst(leaving.get(i).stream().map(this::copy).toList());
    }
  }

  private Individual<S> copy(Individual<S> one) {
    return new Individual<>(problem.copy(one.state()), one.loss(), one.violation());
  }

  private static <S> Parcel<S> pack(List<Individual<S>> members, int number) {
    double[] values = new double[2 * members.size()];
    List<S> states = new ArrayList<>();
    for (Individual<S> member : members) {
      values[2 * states.size()] = member.loss();
      values[2 * states.size() + 1] = member.violation();
      states.add(member.state());
    }
    return new Parcel<>(new int[] {number}, values, states);
  }

  private static <S> List<Individual<S>> unpack(Parcel<S> parcel) {
    List<Individual<S>> members = new ArrayList<>();
    for (S state : parcel.states) {
      int at = 2 * members.size();
      members.add(new Individual<>(state, parcel.numbers[at], parcel.numbers[at + 1]));
    }
    return members;
  }

  private void sync(Archive<S> archive) {
    islands.forEach(island -> island.sync(archive));
    generations = archive.sync(generations);
    epochs = archive.sync(epochs);
  }
}
