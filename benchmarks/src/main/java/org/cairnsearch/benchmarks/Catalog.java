package org.cairnsearch.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.benchmarks.exact.ExactTourBenchmark;
import org.cairnsearch.benchmarks.exact.GridBenchmark;
import org.cairnsearch.benchmarks.exact.KnapsackBenchmark;
import org.cairnsearch.benchmarks.games.AlphaBetaBenchmark;
import org.cairnsearch.benchmarks.games.ConnectFourBenchmark;
import org.cairnsearch.benchmarks.games.EndgameBenchmark;
import org.cairnsearch.benchmarks.games.MatchBenchmark;
import org.cairnsearch.benchmarks.local.AnnealingBenchmark;
import org.cairnsearch.benchmarks.local.PeersBenchmark;
import org.cairnsearch.benchmarks.local.QapBenchmark;
import org.cairnsearch.benchmarks.local.TspBenchmark;
import org.cairnsearch.benchmarks.magic.CubeBenchmark;
import org.cairnsearch.benchmarks.magic.LongCubeBenchmark;
import org.cairnsearch.benchmarks.magic.MultiStartBenchmark;
import org.cairnsearch.benchmarks.magic.SquareBenchmark;
import org.cairnsearch.benchmarks.rubik.RubikBenchmark;
import org.cairnsearch.benchmarks.rubik.RubikTablesBenchmark;
import org.cairnsearch.benchmarks.tiles.AStarBenchmark;
import org.cairnsearch.benchmarks.tiles.IdaBenchmark;
import org.cairnsearch.benchmarks.tiles.TablesBenchmark;
import org.cairnsearch.benchmarks.tiles.ThreadsBenchmark;
import org.cairnsearch.benchmarks.tiles.TwentyFourBenchmark;

/** The list of benchmarks, in the order in which they run. */
final class Catalog {
  private Catalog() {}

  record Entry(
      String name, Class<? extends Benchmark> type, boolean byDefault, List<String> jvmFlags) {}

  static List<Entry> all() {
    List<Entry> all = new ArrayList<>();
    all.add(standard("text", TextBenchmark.class, "-Xmx256m"));
    all.add(standard("readers", ReadersBenchmark.class, "-Xmx256m"));
    all.add(standard("start-up", StartUpBenchmark.class));
    all.add(standard("report", ReportBenchmark.class));
    all.add(standard("annealing", AnnealingBenchmark.class));
    all.add(standard("annealing-mixed", AnnealingBenchmark.AfterOthers.class));
    all.add(standard("tsp", TspBenchmark.class));
    all.add(standard("tsp-large", TspBenchmark.Large.class, "-Xmx256m"));
    all.add(standard("tsp-peers", PeersBenchmark.class));
    all.add(
        standard(
            "tsp-quick-style",
            PeersBenchmark.Quick.class,
            "-Dorg.slf4j.simpleLogger.log.ai=error"));
    all.add(standard("qap", QapBenchmark.class));
    all.add(standard("tiles-ida", IdaBenchmark.class));
    all.add(standard("tiles-ida-mixed", IdaBenchmark.AfterOthers.class));
    all.add(standard("tiles-tables", TablesBenchmark.class));
    all.add(standard("tiles-astar", AStarBenchmark.class, "-Xms3g", "-Xmx3g"));
    all.add(standard("tiles-threads", ThreadsBenchmark.class));
    all.add(standard("cube", CubeBenchmark.class));
    all.add(standard("square", SquareBenchmark.class, "-Xmx2g"));
    all.add(standard("multi-start", MultiStartBenchmark.class));
    all.add(onRequest("cube-long", LongCubeBenchmark.class));
    all.add(onRequest("tiles-24", TwentyFourBenchmark.class, "-Xmx1g"));
    all.add(onRequest("tiles-24-tables", TwentyFourBenchmark.Tables.class, "-Xmx1g"));
    all.add(standard("rubik", RubikBenchmark.class));
    all.add(standard("rubik-tables", RubikTablesBenchmark.class, "-Xmx256m"));
    all.add(standard("grid", GridBenchmark.class, "-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch"));
    all.add(standard("knapsack", KnapsackBenchmark.class));
    all.add(standard("tsp-bnb", ExactTourBenchmark.class));
    all.add(standard("games-alpha-beta", AlphaBetaBenchmark.class));
    all.add(standard("games-alpha-beta-mixed", AlphaBetaBenchmark.AfterOthers.class));
    all.add(standard("games-endgames", EndgameBenchmark.class));
    all.add(standard("games-connect4", ConnectFourBenchmark.class));
    all.add(standard("games-matches", MatchBenchmark.class));
    return all;
  }

  /** One that runs when no name is given. */
  static Entry standard(String name, Class<? extends Benchmark> type, String... jvmFlags) {
    return new Entry(name, type, true, List.of(jvmFlags));
  }

  /** A long one, which runs only when it is named. */
  static Entry onRequest(String name, Class<? extends Benchmark> type, String... jvmFlags) {
    return new Entry(name, type, false, List.of(jvmFlags));
  }
}
