package org.cairnsearch.benchmarks.local;

import com.google.common.base.Ticker;
import java.util.List;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.benchmarks.local.Rival.Answer;
import org.cairnsearch.benchmarks.local.Rival.Style;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutations;

/** The {@code tsp} example against Jenetics, Timefold and Chips-n-Salsa, each tuned for tours. */
public final class PeersBenchmark implements Benchmark {
  private static final List<Rival> PEERS =
      List.of(new JeneticsRival(), new TimefoldRival(), new ChipsRival());

  @Override
  public void run(Bench bench) {
    double scale = bench.quick() ? 0.1 : 1;
    Instance first = Instance.read(bench, "a280");
    first.gapOfExample(bench, Trials.budget(scale));
    warmUp(bench, PEERS, first, Style.TUNED, scale);
    for (String name : List.of("kroA100", "pr1002", "pr2392")) {
      Instance instance = Instance.read(bench, name);
      Distances distances = new Distances(instance.cities());
      race(bench, instance, distances, scale, bench.size(1, 3));
      race(bench, instance, distances, 10 * scale, 1);
    }
  }

  private static void race(
      Bench bench, Instance instance, Distances distances, double seconds, int runs) {
    String work = instance.name() + ", " + Bench.format(seconds, "s") + ", over the optimum: ";
    double bestPeer = Double.POSITIVE_INFINITY;
    for (Rival peer : PEERS) {
      double gap = measure(bench, peer, instance, distances, Style.TUNED, seconds, runs).gap;
      bench.row(work + peer.name(), Bench.format(gap, "%"));
      bestPeer = Math.min(bestPeer, gap);
    }
    double ours = bench.median(runs, () -> instance.gapOfExample(bench, Trials.budget(seconds)));
    judge(bench, work + "Cairn", ours, bestPeer);
  }

  /** Each library with no more than a function that gives the length of a whole tour. */
  public static final class Quick implements Benchmark {
    @Override
    public void run(Bench bench) {
      double seconds = bench.quick() ? 0.1 : 1;
      int runs = bench.size(1, 3);
      Rival cairn = new Lambda();
      Instance first = Instance.read(bench, "a280");
      warmUp(bench, PEERS, first, Style.QUICK, seconds);
      warmUp(bench, List.of(cairn), first, Style.QUICK, seconds);
      for (String name : List.of("kroA100", "pr1002")) {
        Instance instance = Instance.read(bench, name);
        Distances distances = new Distances(instance.cities());
        String work = name + ", " + Bench.format(seconds, "s") + ", quick style, ";
        Figures ours = measure(bench, cairn, instance, distances, Style.QUICK, seconds, runs);
        bench.row(work + "Cairn", ours.toString());
        for (Rival peer : PEERS) {
          Figures theirs = measure(bench, peer, instance, distances, Style.QUICK, seconds, runs);
          bench.row(work + peer.name(), theirs.toString());
          judge(bench, work + "Cairn's gap against " + peer.name(), ours.gap, theirs.gap);
        }
      }
    }
  }

  private static final class Lambda implements Rival {
    @Override
    public String name() {
      return "Cairn";
    }

    @Override
    public Answer solve(Distances distances, Style style, double seconds, Ticker clock) {
      var problem =
          Permutations.of(distances.size).reversalsOnly().minimize(tour -> length(distances, tour));
      var result =
          SimulatedAnnealing.create().on(problem).ticker(clock).run(Trials.budget(seconds));
      int[] tour = result.best().stream().mapToInt(Integer::intValue).toArray();
      return new Answer(tour, result.cost(), (double) result.steps());
    }

    private static int length(Distances distances, Permutation<Integer> tour) {
      int length = distances.between(tour.indexAt(distances.size - 1), tour.indexAt(0));
      for (int i = 1; i < distances.size; i++) {
        length += distances.between(tour.indexAt(i - 1), tour.indexAt(i));
      }
      return length;
    }
  }

  private record Figures(double gap, double rate) {
    @Override
    public String toString() {
      return Bench.format(gap, "% over the optimum, ") + " " + Bench.format(rate, "evaluations/s");
    }
  }

  private static void warmUp(
      Bench bench, List<Rival> rivals, Instance instance, Style style, double seconds) {
    Distances distances = new Distances(instance.cities());
    rivals.forEach(rival -> measure(bench, rival, instance, distances, style, seconds, 1));
  }

  private static Figures measure(
      Bench bench,
      Rival rival,
      Instance instance,
      Distances distances,
      Style style,
      double seconds,
      int runs) {
    double[] gaps = new double[runs];
    double[] rates = new double[runs];
    for (int i = 0; i < runs; i++) {
      Answer answer = rival.solve(distances, style, seconds, bench.ticker());
      gaps[i] = instance.gap(answer.tour(), answer.length());
      rates[i] = answer.evaluations() / seconds;
    }
    return new Figures(Bench.median(gaps), Bench.median(rates));
  }

  /** Nothing beats the optimum, so there a tie is enough. */
  private static void judge(Bench bench, String work, double ours, double theirs) {
    String target = theirs == 0 ? "0 %" : "under " + Bench.format(theirs, "%");
    bench.row(work, Bench.format(ours, "%"), target, ours < theirs || ours == 0);
  }
}
