package org.cairnsearch.benchmarks.local;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.benchmarks.local.Trials.Reference;

/** The {@code tsp} example with default settings, against the optima and a tuned annealer. */
public final class TspBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    double seconds = bench.quick() ? 0.5 : 5;
    // The temperatures are the best of several pairs, tried on each instance.
    againstHandWritten(bench, Instance.read(bench, "pr1002"), seconds, 130, 25);
    againstHandWritten(bench, Instance.read(bench, "dsj1000"), seconds, 15_000, 300);
    smallInstances(bench, seconds);
  }

  /** The largest instance, in a JVM whose heap is too small for a table of its distances. */
  public static final class Large implements Benchmark {
    @Override
    public void run(Bench bench) {
      int seconds = bench.size(6, 60);
      double gap = Instance.read(bench, "usa13509").gapOfExample(bench, Trials.budget(seconds));
      String work = "usa13509, %d s, a heap of %d MB, over the optimum";
      bench.atMost(work.formatted(seconds, Runtime.getRuntime().maxMemory() >> 20), gap, 6, "%");
    }
  }

  private static void againstHandWritten(
      Bench bench, Instance instance, double seconds, double hot, double cold) {
    Distances distances = new Distances(instance.cities());
    var gaps =
        bench.compare(
            3,
            () -> instance.gapOfExample(bench, Trials.budget(seconds)),
            () -> {
              var annealer =
                  new HandWrittenAnnealer(distances, distances.greedyTour(0), Trials.freshSeed());
              annealer.coolOverTime(hot, cold, seconds, bench.ticker());
              return instance.gap(annealer.ring.order, (double) annealer.length);
            });
    String work = instance.name() + ", " + Bench.format(seconds, "s") + ", ";
    bench.row(work + "hand-written over the optimum", Bench.format(gaps.theirs(), "%"));
    bench.row(work + "Cairn over the optimum", Bench.format(gaps.ours(), "%"));
    double excess = 100 * (gaps.ours() - gaps.theirs()) / (100 + gaps.theirs());
    bench.atMost(work + "Cairn over hand-written", excess, 0.5, "%");
  }

  private static void smallInstances(Bench bench, double seconds) {
    List<Reference> small =
        Trials.references(bench, "tsplib").stream().filter(r -> r.size() <= 100).toList();
    List<String> missed = new ArrayList<>();
    for (Reference optimum : small) {
      Instance instance = Instance.read(bench, optimum.name());
      Budget budget = Trials.budget(seconds).withTarget((double) optimum.cost());
      if (bench.median(3, () -> instance.gapOfExample(bench, budget)) > 0) {
        missed.add(optimum.name());
      }
    }
    bench.row(
        "up to 100 cities, " + Bench.format(seconds, "s") + ", instances at the optimum",
        (small.size() - missed.size()) + (missed.isEmpty() ? "" : ", not " + missed),
        "all " + small.size(),
        missed.isEmpty());
  }
}
